package org.hexswarm.conformance;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import java.util.List;
import java.util.Random;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.proto.face.Post;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Lists;

/** The other end of a link, whose greetings, notices and posts make sense only in part. */
final class ErraticNeighbor {
    private final Random random;
    private final Greeting greeting;
    private final int key;
    private final int replyKey;
    private final List<Command> arming;
    private int commandNumber;
    private int noticeNumber = 1;
    private int heardNumber = 1;
    private int batchNumber;

    /** It has made the link with this greeting, and sent these commands. */
    ErraticNeighbor(Random random, Greeting greeting, int key, int replyKey, List<Command> arming) {
        this.random = random;
        this.greeting = greeting;
        this.key = key;
        this.replyKey = replyKey;
        this.arming = arming;
        this.commandNumber = arming.size();
    }

    void hearNotice(int number) {
        heardNumber = number;
    }

    byte[] next() {
        int kind = random.nextInt(10);
        if (kind == 0) {
            return oneIn(3)
                    ? frame(
                            replyKey,
                            near(noticeNumber),
                            near(heardNumber),
                            greeting().toBuilder().setNotice(notice()).build())
                    : frame(0, 0, 0, greeting());
        }
        if (kind < 4) {
            batchNumber += random.nextInt(2);
            return frame(key ^ FaceWire.POST_EPOCH, near(batchNumber), random.nextInt(8), post());
        }
        noticeNumber += random.nextInt(2);
        return frame(key, near(noticeNumber), near(heardNumber), notice());
    }

    private byte[] frame(int epoch, int sequence, int address, MessageLite message) {
        ByteString body = oneIn(20) ? noise(12) : message.toByteString();
        return new Frame(oneIn(3), address, epoch, sequence, body).encode();
    }

    private Greeting greeting() {
        return greeting.toBuilder()
                .setModule(oneIn(30) ? 3 : greeting.getModule())
                .setFace(oneIn(20) ? random.nextInt(24) : greeting.getFace())
                .setSession(near(greeting.getSession()))
                .setContact(near(greeting.getContact()))
                .setCommandNumber(random.nextInt(commandNumber + 1))
                .setHops(random.nextInt(3))
                .build();
    }

    private Notice notice() {
        return Notice.newBuilder()
                .setAsk(random.nextInt(3))
                .setGrant(oneIn(3) ? random.nextInt(1000) : 0)
                .setClock(oneIn(400) ? -1 : 0)
                .setPoseValue(oneIn(4) ? random.nextInt(6) : 0)
                .setMoving(oneIn(8))
                .setState(patch())
                .setWrite(patch())
                .setHandover(oneIn(50))
                .build();
    }

    private ByteString patch() {
        if (oneIn(20)) {
            return noise(50);
        }
        byte[] oneByte = {(byte) (8 * random.nextInt(18) + 1), (byte) random.nextInt(4)};
        return oneIn(2) ? ByteString.copyFrom(oneByte) : ByteString.EMPTY;
    }

    private Post post() {
        Post.Builder post = Post.newBuilder();
        switch (random.nextInt(4)) {
            case 0 -> {
                commandNumber++;
                post.setCommand(oneIn(8) ? noise(125) : command().toByteString());
            }
            case 1 -> post.setWant(random.nextInt(60));
            case 2 -> post.setReports(oneIn(3) ? noise(132) : Lists.of(List.of(greeting)));
            default -> post.setStop(Stop.newBuilder().setCauseValue(oneIn(20) ? random.nextInt(12) : 0));
        }
        return post.setCommandNumber(near(commandNumber))
                .setHops(random.nextInt(3))
                .setStopped(oneIn(100))
                .build();
    }

    private Command command() {
        return oneIn(2)
                ? arming.get(random.nextInt(arming.size()))
                : Command.newBuilder().setKindValue(random.nextInt(3, 8)).build();
    }

    private int near(int number) {
        return oneIn(8) ? Math.max(0, number + random.nextInt(-2, 2)) : number;
    }

    private ByteString noise(int mostBytes) {
        byte[] bytes = new byte[random.nextInt(mostBytes + 1)];
        random.nextBytes(bytes);
        return ByteString.copyFrom(bytes);
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }
}
