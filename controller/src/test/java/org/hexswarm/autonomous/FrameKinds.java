package org.hexswarm.autonomous;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.hexswarm.emulation.mesh.Mesh;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.proto.face.Post;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;

/** Counts the bytes on faces by what they are for. */
final class FrameKinds implements Mesh.Watcher {
    private static final ByteString MODULE_TAG = ByteString.fromHex("09");

    private final BooleanSupplier counting;
    private final Map<String, Long> bytes = new TreeMap<>();
    private final FrameDecoder decoder = new FrameDecoder(FaceWire.MAX_FRAME_BYTES, frame -> kind = kindOf(frame));
    private String kind = "";

    FrameKinds(BooleanSupplier counting) {
        this.counting = counting;
    }

    Map<String, Long> bytes() {
        return bytes;
    }

    @Override
    public void stepped(int particle, int stamp, int check) {}

    @Override
    public void sent(byte[] frame) {
        if (counting.getAsBoolean()) {
            decoder.accept(frame);
            bytes.merge(kind, (long) frame.length, Long::sum);
        }
    }

    /**
     * An onlooker lacks the keys. But only a greeting starts with a module's id; a post has either no number or reports;
     * and a notice that writes has a clock, which in a post would be the flag {@code stopped}.
     */
    private static String kindOf(Frame frame) {
        if (frame.body().startsWith(MODULE_TAG)) {
            return "greetings";
        }
        try {
            Post post = Post.parseFrom(frame.body());
            if (frame.sequence() == 0) {
                return frame.isReply() ? "replies to posts" : "commands";
            }
            Notice notice = Notice.parseFrom(frame.body());
            if (!post.getReports().isEmpty() && notice.getGrant() == 0 && notice.getClock() <= 1) {
                return "reports";
            }
            return frame.isReply() && !notice.getMoving() ? "acknowledgements" : kindOf(notice);
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError("a module sent nonsense", e);
        }
    }

    private static String kindOf(Notice notice) {
        if (notice.getGrant() != 0) {
            return "grants";
        }
        if (notice.getClock() != 0) {
            return "steps";
        }
        return notice.getAsk() != 0 ? "asks" : "other notices";
    }
}
