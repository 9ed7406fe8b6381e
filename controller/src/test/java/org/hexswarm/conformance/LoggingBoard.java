package org.hexswarm.conformance;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hexswarm.lattice.Move;
import org.hexswarm.module.Board;
import org.hexswarm.module.face.Faces;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.Light;
import org.hexswarm.proto.Reply;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Packet;
import org.hexswarm.wire.Wire;

/** A board that notes all that its firmware does which could be seen from outside. */
final class LoggingBoard implements Board {
    boolean getsShortFrames;

    private final List<Object> log = new ArrayList<>();
    private final long id;
    private final Capabilities capabilities;
    private ByteString program = ByteString.EMPTY;
    private ByteString builtIn = ByteString.EMPTY;
    private Optional<Faces> faces = Optional.empty();
    private int counter;
    private Light light = Light.LIGHT_OFF;
    private int millis = -2000;
    private Motion motion = Motion.RUNNING;

    LoggingBoard(long id, Capabilities capabilities) {
        this.id = id;
        this.capabilities = capabilities;
    }

    /** What happened since the last call, and then how things stand. */
    List<Object> drain() {
        List<Object> events = new ArrayList<>(log);
        events.addAll(List.of(light, storedCounter()));
        log.clear();
        return events;
    }

    void pass(int duration, Motion thereafter) {
        millis += duration;
        motion = thereafter;
    }

    void buildIn(ByteString image) {
        builtIn = image;
    }

    void addFaces(Faces added) {
        faces = Optional.of(added);
    }

    void cutPower() {
        light = Light.LIGHT_OFF;
    }

    @Override
    public void send(byte[] bytes) {
        log.add(bytes[0] == 0 ? "leading zero" : "no leading zero");
        FrameDecoder.ofPackets(Wire.MAX_REPLY_BYTES, this::note).accept(bytes);
    }

    private void note(Packet packet) {
        // A short reply's key stands for its header.
        Frame frame = getsShortFrames && packet.key() != 0
                ? new Frame(true, 0, packet.key(), 0, packet.content())
                : Frame.of(packet);
        log.add(headerOf(frame));
        log.add(replyIn(frame));
    }

    static List<Object> headerOf(Frame frame) {
        return List.of(frame.isReply(), frame.address(), frame.epoch(), frame.sequence());
    }

    /** Without the zeros that may trail its missing chunks. */
    static Reply replyIn(Frame frame) {
        try {
            Reply reply = Reply.parseFrom(frame.body());
            byte[] missing =
                    BitSet.valueOf(reply.getMissingChunks().toByteArray()).toByteArray();
            return reply.toBuilder()
                    .setMissingChunks(ByteString.copyFrom(missing))
                    .build();
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public int millis() {
        return millis;
    }

    @Override
    public ByteString storedProgram() {
        return capabilities.getKeepsProgram() ? program : ByteString.EMPTY;
    }

    @Override
    public void storeProgram(ByteString image) {
        program = image;
    }

    @Override
    public ByteString builtInProgram() {
        return builtIn;
    }

    @Override
    public int storedCounter() {
        return capabilities.getKeepsCounter() ? counter : 0;
    }

    @Override
    public void storeCounter(int value) {
        counter = value;
    }

    @Override
    public int sensedEdges() {
        return millis & 0xFFF;
    }

    @Override
    public void startMove(Move move, boolean partner) {
        log.add(List.of(move, partner, storedCounter()));
    }

    @Override
    public Motion motion() {
        return motion;
    }

    @Override
    public void stopMotors() {
        log.add("stop");
    }

    @Override
    public void show(Light shown) {
        light = shown;
    }

    @Override
    public Optional<Faces> faces() {
        return faces;
    }
}
