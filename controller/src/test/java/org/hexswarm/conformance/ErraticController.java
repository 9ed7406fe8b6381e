package org.hexswarm.conformance;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Attach;
import org.hexswarm.proto.Blink;
import org.hexswarm.proto.Chunk;
import org.hexswarm.proto.Clear;
import org.hexswarm.proto.Commit;
import org.hexswarm.proto.Discover;
import org.hexswarm.proto.Halt;
import org.hexswarm.proto.Load;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.Request;
import org.hexswarm.testing.RandomPrograms;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.View;
import org.hexswarm.wire.Wire;

/** Sends one module requests at random: mostly sensible ones, so that it gets into every state, and some of any kind. */
final class ErraticController {

    boolean sendsShortFrames;
    private final Random random;
    private final long module;
    private final Deque<Request.Builder> planned = new ArrayDeque<>();
    private final long[] programs;
    private boolean showsObjects;
    private Attach connection = Attach.getDefaultInstance();
    private int sequence;
    private int proposal;
    private int counter;

    ErraticController(Random random, long module) {
        this.random = random;
        this.module = module;
        this.programs = random.longs(3).toArray();
    }

    void planAttachment() {
        Attach attach = Attach.newBuilder()
                .setAddress(sometimes(1 + random.nextInt(Wire.MAX_ADDRESS), random.nextInt(2) << 15))
                .setEpoch(sometimes(random.nextInt(), connection.getEpoch()))
                .setWatchdogMs(sometimes(300, 0))
                .build();
        planned.add(Request.newBuilder().setModule(module).setAttach(attach));
    }

    /** One of the programs that it uploads. */
    ByteString anyImage() {
        return imageOf(programs[0]).bytes();
    }

    private static VerifiedImage imageOf(long seed) {
        return RandomPrograms.generate(seed, seed > 0 ? 2 : 1).image();
    }

    void planUpload() {
        long seed = programs[random.nextInt(programs.length)];
        showsObjects = seed > 0;
        VerifiedImage chosen = imageOf(seed);
        ByteString whole = sometimes(chosen.bytes(), withDrawingLight(chosen));
        ByteString image = sometimes(whole, whole.substring(1));
        long hash = sometimes(VerifiedImage.hashOf(image), 1L);
        Load.Builder load = Load.newBuilder().setHash(hash).setSize(sometimes(image.size(), random.nextInt(3) - 1));
        planned.add(Request.newBuilder().setLoad(load));
        for (int index = Wire.chunksIn(image.size()) - 1; index >= 0; index--) {
            int start = index * Wire.CHUNK_BYTES;
            Chunk.Builder chunk = Chunk.newBuilder()
                    .setHash(hash)
                    .setIndex(index)
                    .setData(image.substring(start, Math.min(start + Wire.CHUNK_BYTES, image.size())));
            if (random.nextInt(4) == 0) {
                planned.add(Request.newBuilder().setChunk(strayChunk(chunk.clone())));
            }
            planned.add(Request.newBuilder().setChunk(chunk));
        }
        planned.add(Request.newBuilder().setLoad(load));
    }

    /** The host refuses such a program, but a module's verifier does not look for it. */
    private static ByteString withDrawingLight(VerifiedImage image) {
        ByteString sumOfDraws = ByteString.copyFrom(Row.bytes("000001020800 0102 48 0103 48 10 2a"));
        return image.message().toBuilder()
                .setLight(image.codeBytes())
                .setCode(image.message().getCode().concat(sumOfDraws))
                .build()
                .toByteString();
    }

    private Chunk.Builder strayChunk(Chunk.Builder chunk) {
        return switch (random.nextInt(4)) {
            case 0 -> chunk.setHash(2).setData(noise(chunk.getData().size()));
            case 1 -> chunk.setIndex(random.nextInt() >> random.nextInt(Integer.SIZE));
            case 2 -> chunk.setData(noise(random.nextInt(Wire.CHUNK_BYTES + 4)));
            default -> chunk;
        };
    }

    void hear(Reply reply) {
        proposal = reply.getMove() == 0 ? proposal : reply.getMove();
        counter = reply.hasHello() ? reply.getHello().getMoveCounter() : counter;
    }

    byte[] next() {
        Request request = (planned.isEmpty() ? anyRequest() : planned.remove()).build();
        boolean isPublic = request.getActionCase().getNumber() >= Request.DISCOVER_FIELD_NUMBER;
        if (random.nextInt(40) == 0 ? !isPublic : isPublic) {
            if (request.hasAttach() && request.getAttach().getEpoch() != connection.getEpoch()) {
                connection = request.getAttach();
                sequence = 0xFFFF - random.nextInt(50);
            }
            return Frame.publicRequest(sequence, request.toByteString()).encode();
        }
        boolean inOrder = random.nextInt(20) > 0;
        sequence = inOrder ? Wire.nextSequence(sequence) : sequence;
        int sent = inOrder ? sequence : (sequence + 2 * random.nextInt(3) - 2) & 0xFFFF;
        return new Frame(
                        !inOrder && random.nextInt(4) == 0,
                        connection.getAddress() & Wire.MAX_ADDRESS,
                        connection.getEpoch(),
                        sent,
                        request.toByteString(),
                        sendsShortFrames && connection.getEpoch() != 0)
                .encode();
    }

    private Request.Builder anyRequest() {
        Request.Builder request = Request.newBuilder().setModule(sometimes(random.nextBoolean() ? module : 0, 1L));
        int bits = random.nextInt(Long.SIZE + 2);
        return switch (random.nextInt(24)) {
            case 0 -> request;
            case 1 -> request.setHalt(Halt.getDefaultInstance());
            case 2 -> request.setBlink(Blink.newBuilder().setDurationMs(random.nextInt(600)));
            case 3, 4, 5 ->
                request.setDiscover(Discover.newBuilder()
                        .setPrefixBits(bits)
                        .setPrefix(sometimes(bits >= Long.SIZE ? module : module & (1L << bits) - 1, 3L))
                        .setExceptEpoch(sometimes(0, connection.getEpoch())));
            case 6, 7, 8 -> request.setClear(Clear.newBuilder().setCounter(nearCounter()));
            case 9, 10, 11, 12, 13 ->
                request.setCommit(Commit.newBuilder()
                        .setMove(random.nextInt(3) > 0 ? proposal : random.nextInt(48) + sometimes(0, 256))
                        .setCounter(nearCounter())
                        .setPartner(random.nextInt(4) == 0));
            case 14, 15 -> request.setRelay(patch());
            default -> request.setActivate(patch());
        };
    }

    private int nearCounter() {
        return (counter + 1 & ~1) + (random.nextInt(4) > 0 ? 0 : random.nextInt(7) - 3);
    }

    /** A valid layout, run by run, and then some bytes of stream and state. */
    private ByteString patch() {
        ByteArrayOutputStream patch = new ByteArrayOutputStream();
        patch.writeBytes(new byte[] {1, (byte) (random.nextBoolean() ? 0 : random.nextInt(sometimes(7, 256)))});
        for (int edge = 0; edge < View.EDGES; edge++) {
            int neighbor = 1 + random.nextInt(8) | random.nextInt(6) << 4 | random.nextInt(2) << 7;
            int object = random.nextInt(showsObjects ? 4 : 200) == 0 ? 0x80 : 0;
            patch.write(1);
            patch.write(random.nextInt(300) == 0 ? random.nextInt() : random.nextBoolean() ? neighbor : object);
        }
        for (int skip = 0, runs = random.nextInt(4); runs > 0; skip = random.nextInt(20), runs--) {
            patch.write(skip * 8 + 7);
            patch.writeBytes(noise(7).toByteArray());
        }
        return sometimes(ByteString.copyFrom(patch.toByteArray()), noise(random.nextInt(Wire.PATCH_BYTES + 1)));
    }

    private ByteString noise(int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return ByteString.copyFrom(bytes);
    }

    private <T> T sometimes(T usual, T odd) {
        return random.nextInt(16) == 0 ? odd : usual;
    }
}
