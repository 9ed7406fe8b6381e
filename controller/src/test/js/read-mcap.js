// Reads a trace with @mcap/core, streamed and indexed, and prints what each way found.

import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import protobuf from "protobufjs";
import "protobufjs/ext/descriptor/index.js";

const file = readFileSync(process.argv[2]);

function summarize(messages, channels, schemas) {
  const types = new Map(
    [...schemas].map(([id, { name, data }]) => [id, protobuf.Root.fromDescriptor(data).lookupType(name)]),
  );
  const byTopic = {};
  const hash = createHash("sha256");
  for (const { channelId, logTime, data } of messages) {
    const { topic, schemaId } = channels.get(channelId);
    (byTopic[topic] ??= []).push(types.get(schemaId).decode(data));
    hash.update(`${topic} ${logTime}`).update(data);
  }
  const [header] = byTopic["/header"];
  const moves = byTopic["/steps"].flatMap((batch) => batch.moves);
  return {
    messages: messages.length,
    hash: hash.digest("hex"),
    program: header.program.description.name,
    particles: header.q.length,
    changes: moves.length,
    moves: moves.filter((move) => move !== 0).length,
    grants: byTopic["/grants"]?.length ?? 0,
    leader: byTopic["/ending"]?.[0].leader ?? null,
  };
}

const stream = new McapStreamReader({ validateCrcs: true });
stream.append(file);
const records = [];
for (let record; (record = stream.nextRecord());) {
  records.push(record);
}
if (!stream.done()) {
  throw new Error("the file is not whole");
}
const ofType = (type) => records.filter((record) => record.type === type);
const byId = (type) => new Map(ofType(type).map((record) => [record.id, record]));

const index = await McapIndexedReader.Initialize({
  readable: {
    size: async () => BigInt(file.length),
    read: async (offset, size) => file.subarray(Number(offset), Number(offset + size)),
  },
});
const indexed = [];
for await (const message of index.readMessages({ validateCrcs: true })) {
  indexed.push(message);
}

console.log(
  JSON.stringify({
    streamed: summarize(ofType("Message"), byId("Channel"), byId("Schema")),
    indexed: summarize(indexed, index.channelsById, index.schemasById),
    messagesByStatistics: Number(index.statistics.messageCount),
    chunks: index.chunkIndexes.length,
    chunkIndexBytes: Number(index.summaryOffsetsByOpcode.get(8).groupLength),
  }),
);
