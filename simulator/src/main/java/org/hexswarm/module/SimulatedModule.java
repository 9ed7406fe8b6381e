package org.hexswarm.module;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hexswarm.engine.Machine;
import org.hexswarm.module.face.FaceProtocol;
import org.hexswarm.module.face.Host;
import org.hexswarm.program.State;
import org.hexswarm.proto.Attach;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.Chunk;
import org.hexswarm.proto.Discover;
import org.hexswarm.proto.Hello;
import org.hexswarm.proto.Light;
import org.hexswarm.proto.Load;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.Request;
import org.hexswarm.proto.Request.ActionCase;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Packet;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;

/** A module from one reset to the next: it keeps the connection, and hands each request to the part that it concerns. */
final class SimulatedModule {
    /** What a module refuses while it runs with no controller. */
    private static final Set<ActionCase> TETHERED =
            EnumSet.of(ActionCase.LOAD, ActionCase.ACTIVATE, ActionCase.RELAY, ActionCase.COMMIT, ActionCase.CLEAR);

    private final Board board;
    private final FrameDecoder decoder = FrameDecoder.ofPackets(Wire.MAX_REQUEST_BYTES, this::onPacket);
    private final Loader loader;
    private final Motors motors;
    private final Lamp lamp;
    private final Optional<FaceProtocol> faces;

    private Attach connection = Attach.getDefaultInstance();
    private int lastSequence;
    private @Nullable Frame lastReply;
    private @Nullable Processor processor;

    SimulatedModule(Board board, Machines machines) {
        this.board = board;
        this.loader = new Loader(board, machines);
        this.motors = new Motors(board);
        this.lamp = new Lamp(board);
        this.faces = board.faces().map(hardware -> new FaceProtocol(new FaceHost(), hardware));
        startAfresh();
    }

    Optional<FaceProtocol> faces() {
        return faces;
    }

    void receive(byte[] bytes) {
        decoder.accept(bytes);
    }

    void tick() {
        motors.tick(connection.getWatchdogMs());
        lamp.tick();
    }

    private void onPacket(Packet packet) {
        Frame frame = Frame.of(packet);
        if (frame == null || !(frame.isPublic() || frame.belongsTo(connection.getAddress(), connection.getEpoch()))) {
            frame = readShort(packet, Wire.nextSequence(lastSequence));
        }
        if (frame == null) {
            frame = readShort(packet, lastSequence);
        }
        if (frame != null && !frame.isReply()) {
            onRequest(frame);
        }
    }

    private @Nullable Frame readShort(Packet packet, int sequence) {
        return connection.getEpoch() == 0 || !board.capabilities().getShortFrames()
                ? null
                : new Frame(false, connection.getAddress(), connection.getEpoch(), sequence, ByteString.EMPTY)
                        .readShort(packet);
    }

    private void onRequest(Frame frame) {
        Request request = parse(frame.body());
        if (request == null) {
            return;
        }
        tick();
        motors.feedWatchdog();
        if (frame.isPublic()) {
            onPublic(frame, request);
        } else if (frame.sequence() == Wire.nextSequence(lastSequence)) {
            lastSequence = frame.sequence();
            lastReply = answer(frame, carryOut(request));
            board.send(lastReply.encode());
        } else if (frame.sequence() == lastSequence && lastReply != null) {
            board.send(lastReply.encodeAgain());
        }
    }

    private @Nullable Request parse(ByteString body) {
        try {
            Request request = Request.parseFrom(body);
            boolean fits = request.getActivate().size() <= Wire.PATCH_BYTES
                    && request.getRelay().size() <= Wire.PATCH_BYTES
                    && request.getChunk().getData().size() <= Wire.CHUNK_BYTES
                    && (faces.isEmpty() || request.getSwarm().size() <= FaceWire.SWARM_REQUEST_BYTES);
            return fits ? request : null;
        } catch (InvalidProtocolBufferException e) {
            return null;
        }
    }

    private void onPublic(Frame frame, Request request) {
        boolean named = request.getModule() == board.id();
        if (!named && request.getModule() != 0) {
            return;
        }
        boolean answers = switch (request.getActionCase()) {
            case DISCOVER -> isSought(request.getDiscover());
            case ATTACH -> named && attach(request.getAttach(), frame.sequence());
            case CHUNK -> {
                loader.accept(request.getChunk());
                yield false;
            }
            case HALT -> {
                motors.haltOnOrder();
                faces.ifPresent(FaceProtocol::onHalt);
                yield named;
            }
            case BLINK -> {
                lamp.blink(request.getBlink().getDurationMs());
                yield named;
            }
            default -> false;
        };
        if (answers) {
            board.send(answer(frame, Reply.newBuilder().setHello(hello())).encode());
        }
    }

    private boolean isSought(Discover discover) {
        return Wire.hasPrefix(board.id(), discover)
                && (discover.getExceptEpoch() == 0 || discover.getExceptEpoch() != connection.getEpoch());
    }

    private boolean attach(Attach attach, int sequence) {
        if (attach.getAddress() < 1 || attach.getAddress() > Wire.MAX_ADDRESS || attach.getEpoch() == 0) {
            return false;
        }
        if (attach.getEpoch() != connection.getEpoch()) {
            connection = attach;
            lastSequence = sequence;
            lastReply = null;
            faces.ifPresent(FaceProtocol::onAttach);
            startAfresh();
        }
        return true;
    }

    private Hello hello() {
        return Hello.newBuilder()
                .setProtocolVersion(Wire.VERSION)
                .setModule(board.id())
                .setCapabilities(board.capabilities())
                .setEpoch(connection.getEpoch())
                .setImageHash(loader.installedHash())
                .setMoveCounter(motors.counter())
                .build();
    }

    private Frame answer(Frame request, Reply.Builder reply) {
        return request.reply(reply.setMoving(motors.isMoving())
                .setHalt(motors.haltCause())
                .build()
                .toByteString());
    }

    private Reply.Builder carryOut(Request request) {
        Reply.Builder reply = Reply.newBuilder();
        if (TETHERED.contains(request.getActionCase())
                && faces.filter(FaceProtocol::isBusy).isPresent()) {
            return reply.setRefusal(Refusal.REFUSAL_AUTONOMOUS);
        }
        Refusal refusal = switch (request.getActionCase()) {
            case ACTION_NOT_SET -> Refusal.REFUSAL_NONE;
            case RELAY -> update(request.getRelay(), false, reply);
            case ACTIVATE -> activate(request.getActivate(), reply);
            case COMMIT -> motors.commit(request.getCommit());
            case LOAD -> load(request.getLoad(), reply);
            case CLEAR -> motors.clear(request.getClear().getCounter());
            // To a board without faces it is an action from a later version, which reads as none.
            case SWARM ->
                faces.map(its -> its.onCable(request.getSwarm(), reply)).orElse(Refusal.REFUSAL_NONE);
            default -> Refusal.REFUSAL_BAD_REQUEST;
        };
        return reply.setRefusal(refusal);
    }

    private Refusal activate(ByteString patch, Reply.Builder reply) {
        if (motors.isHalted()) {
            return Refusal.REFUSAL_HALTED;
        }
        return motors.isMoving() ? Refusal.REFUSAL_MOVING : update(patch, true, reply);
    }

    private Refusal update(ByteString patch, boolean run, Reply.Builder reply) {
        Processor running = processor;
        if (running == null) {
            return Refusal.REFUSAL_NO_PROGRAM;
        }
        if (!running.view().apply(patch) || (run && !running.view().isValid())) {
            return Refusal.REFUSAL_BAD_REQUEST;
        }
        if (board.capabilities().getSensors()) {
            reply.setDisputedEdges(board.sensedEdges() ^ running.view().occupiedEdges());
        }
        if (run) {
            running.activate(reply);
        }
        motors.propose(reply.getMove());
        lamp.set(running.light());
        return Refusal.REFUSAL_NONE;
    }

    private Refusal load(Load load, Reply.Builder reply) {
        Refusal refusal = motors.isMoving() ? Refusal.REFUSAL_MOVING : loader.load(load, reply);
        if (refusal == Refusal.REFUSAL_NONE && reply.getMissingChunks().isEmpty()) {
            startAfresh();
            lamp.set(Light.LIGHT_OFF);
        }
        return refusal;
    }

    private void startAfresh() {
        processor = loader.installed().map(Processor::new).orElse(null);
        motors.propose(0);
    }

    /** The parts that both modes share. */
    private final class FaceHost implements Host {
        @Override
        public long id() {
            return board.id();
        }

        @Override
        public Capabilities capabilities() {
            return board.capabilities();
        }

        @Override
        public boolean motorsRun() {
            return board.motion() == Board.Motion.RUNNING;
        }

        @Override
        public boolean hasBounced() {
            return board.motion() == Board.Motion.BOUNCED;
        }

        @Override
        public boolean hasJammed() {
            return board.motion() == Board.Motion.FAILED;
        }

        @Override
        public void stopMotors() {
            board.stopMotors();
        }

        @Override
        public Reply load(Load load) {
            Reply.Builder reply = Reply.newBuilder();
            return reply.setRefusal(SimulatedModule.this.load(load, reply)).build();
        }

        @Override
        public void accept(Chunk chunk) {
            loader.accept(chunk);
        }

        @Override
        public Optional<Machine> installed() {
            return loader.installed();
        }

        @Override
        public void show(State state) {
            if (processor != null) {
                lamp.set(processor.light(state));
            }
        }
    }
}
