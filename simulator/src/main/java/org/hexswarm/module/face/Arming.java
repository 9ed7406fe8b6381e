package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hexswarm.engine.Machine;
import org.hexswarm.proto.Chunk;
import org.hexswarm.proto.Load;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.face.Assignment;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.wire.Lists;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;

/** Carries out LOAD, ASSIGN and START: fetches the image from a neighbour, takes the module's role, and starts it. */
final class Arming {
    private final Self self;

    /** The last LOAD, and the link that has its chunks while some are missing. */
    private Command load = Command.getDefaultInstance();

    private @Nullable Link source;

    /** 1 + the lowest chunk that is missing. */
    private int want;

    private boolean loaded;
    private @Nullable Role role;
    private @Nullable Refusal owedAnswer;

    Arming(Self self) {
        this.self = self;
    }

    /** A newer command has come. */
    void cancel() {
        source = null;
        owedAnswer = null;
    }

    /** The link is null for the cable, over which the image must have come already. */
    void load(Command command, @Nullable Link from) {
        load = command;
        source = from;
        loaded = false;
        role = null;
        askLoader();
    }

    private void askLoader() {
        Reply reply = self.host.load(Load.newBuilder()
                .setHash(load.getHash())
                .setSize(load.getSize())
                .build());
        if (source != null && !reply.getMissingChunks().isEmpty()) {
            want = 1 + BitSet.valueOf(reply.getMissingChunks().toByteArray()).nextSetBit(0);
            return;
        }
        source = null;
        owedAnswer = reply.getRefusal() != Refusal.REFUSAL_NONE
                ? reply.getRefusal()
                : installed(load).map(this::checkState).orElse(Refusal.REFUSAL_NO_PROGRAM);
        loaded = owedAnswer == Refusal.REFUSAL_NONE;
    }

    private Refusal checkState(Machine machine) {
        return load.getState().size() == machine.image().stateBytes()
                ? Refusal.REFUSAL_NONE
                : Refusal.REFUSAL_BAD_REQUEST;
    }

    private Optional<Machine> installed(Command named) {
        return self.host
                .installed()
                .filter(machine ->
                        machine.hash() == named.getHash() && machine.bytes().size() == named.getSize());
    }

    /** 0 for nothing. */
    int wantFrom(Link link) {
        return link.equals(source) ? want : 0;
    }

    void receiveChunk(Link link, int wanted, ByteString data) {
        if (wanted != 0 && wanted == wantFrom(link)) {
            self.host.accept(Chunk.newBuilder()
                    .setHash(load.getHash())
                    .setIndex(wanted - 1)
                    .setData(data)
                    .build());
            askLoader();
        }
    }

    boolean canServe(Command command) {
        return (loaded || self.hasStarted()) && installed(command).isPresent();
    }

    Optional<ByteString> chunk(int wanted) {
        return installed(load)
                .map(Machine::bytes)
                .filter(image -> wanted >= 1 && wanted <= Wire.chunksIn(image.size()))
                .map(image -> image.substring(
                        (wanted - 1) * Wire.CHUNK_BYTES, Math.min(wanted * Wire.CHUNK_BYTES, image.size())));
    }

    void assign(ByteString assignments) {
        Lists.split(assignments).orElse(List.of()).stream()
                .flatMap(item -> Bodies.parse(Assignment.parser(), item).stream())
                .filter(assignment -> assignment.getModule() == self.host.id())
                .findFirst()
                .ifPresent(assignment -> owedAnswer = take(assignment));
    }

    private Refusal take(Assignment assignment) {
        Optional<Machine> machine = installed(load);
        if (!loaded || machine.isEmpty()) {
            return Refusal.REFUSAL_NO_PROGRAM;
        }
        Optional<byte[]> state =
                Patches.applied(assignment.getState(), load.getState().toByteArray());
        if (state.isEmpty() || assignment.getAddress() == 0) {
            return Refusal.REFUSAL_BAD_REQUEST;
        }
        role = new Role(
                machine.get(),
                assignment.getAddress(),
                ByteString.copyFrom(state.get()),
                assignment.getDrawKey(),
                assignment.getObjects());
        return Refusal.REFUSAL_NONE;
    }

    void start(int beginClock) {
        if (self.hasStarted()) {
            return;
        }
        if (role != null && installed(load).isPresent()) {
            self.start(role, beginClock);
        } else {
            self.stop(Stop.Cause.CAUSE_UNARMED, self.host.id());
        }
    }

    /** The reporter gives whether it had room. */
    void answer(Predicate<Report.Builder> reporter) {
        if (owedAnswer != null && reporter.test(Report.newBuilder().setRefusal(owedAnswer))) {
            owedAnswer = null;
        }
    }
}
