package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.face.Faces;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.Reply;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;

/** One module without sensors or motors, whose neighbours a test plays. Its lines take no time. */
final class FaceBench implements Faces {
    /** A frame that the module has sent. */
    record Sent(int face, Frame frame) {}

    private final LoggingBoard board;
    private final Firmware firmware;
    private final List<Sent> sent = new ArrayList<>();
    private int ticks = -5000;

    FaceBench(Firmware.Factory factory, long id, VerifiedImage builtIn) {
        Capabilities capabilities = Capabilities.newBuilder()
                .setBoard("bench")
                .setMachineVersion(1)
                .setNewestMachineVersion(2)
                .setShortFrames(true)
                .setMaxImageBytes(32_768)
                .setMaxStateBits(256)
                .setBuiltInHash(builtIn.hash())
                .setLogBytes(FaceWire.MIN_LOG_BYTES)
                .build();
        board = new LoggingBoard(id, capabilities);
        board.buildIn(builtIn.bytes());
        board.addFaces(this);
        firmware = factory.flash(board);
        firmware.boot();
        pass(0);
    }

    /** Gives what the module sends at once. */
    List<Sent> hear(int face, byte[] bytes) {
        firmware.receive(face, bytes);
        assertThat(sent).as("frames sent before the poll").isEmpty();
        return pass(0);
    }

    /** Gives the reply on the cable. */
    Reply ask(Frame request) {
        firmware.receive(request.encode());
        return board.drain().stream()
                .filter(Reply.class::isInstance)
                .map(Reply.class::cast)
                .findFirst()
                .orElseThrow();
    }

    List<Sent> pass(int duration) {
        ticks += duration;
        assertThat(firmware.pollFaces()).isPositive();
        List<Sent> frames = List.copyOf(sent);
        sent.clear();
        return frames;
    }

    @Override
    public void send(int face, byte[] frame) {
        int before = sent.size();
        new FrameDecoder(FaceWire.MAX_FRAME_BYTES, decoded -> sent.add(new Sent(face, decoded))).accept(frame);
        assertThat(sent).as("one whole frame").hasSize(before + 1);
    }

    @Override
    public int ticks() {
        return ticks;
    }

    @Override
    public int baud() {
        return 0;
    }

    @Override
    public int settleMillis() {
        return 0;
    }

    @Override
    public int unfoldedHalves() {
        return 1;
    }

    @Override
    public int contacts() {
        throw new AssertionError("it has no sensors");
    }

    @Override
    public int objects() {
        throw new AssertionError("it has no sensors");
    }

    @Override
    public void startMove(int half, boolean out, int port, boolean handover) {
        throw new AssertionError("it has no motors");
    }
}
