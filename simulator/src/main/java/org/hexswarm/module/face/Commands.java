package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import org.hexswarm.program.Limits;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;
import org.hexswarm.wire.FaceWire;
import org.jspecify.annotations.Nullable;

/** The controller's newest command: how far the cable was when it came, what it asks, and the answers still owed. */
final class Commands {
    private final Self self;
    private final ReportQueue queue;
    private final Arming arming;
    private final Surveying surveying;
    private final Polling polling;

    private long number;
    private long hops;
    private ByteString bytes = ByteString.EMPTY;
    private Command command = Command.getDefaultInstance();

    Commands(Self self, ReportQueue queue, Arming arming, Surveying surveying, Polling polling) {
        this.self = self;
        this.queue = queue;
        this.arming = arming;
        this.surveying = surveying;
        this.polling = polling;
    }

    long number() {
        return number;
    }

    long hops() {
        return hops;
    }

    ByteString bytes() {
        return bytes;
    }

    boolean isRoot() {
        return number != 0 && hops == 0;
    }

    boolean isNew(int heardNumber, ByteString heard) {
        return !heard.isEmpty() && Integer.toUnsignedLong(heardNumber) > number;
    }

    /** The source is null for the cable. */
    void adopt(int newNumber, ByteString heard, long newHops, @Nullable Link source) {
        number = Integer.toUnsignedLong(newNumber);
        hops = newHops;
        bytes = heard;
        command = Bodies.parse(Command.parser(), heard).filter(Commands::fits).orElse(Command.getDefaultInstance());
        surveying.cancel();
        arming.cancel();
        polling.cancel();
        switch (command.getKind()) {
            case KIND_START -> arming.start(command.getBegin());
            case KIND_POLL, KIND_PROBE -> {
                arming.start(command.getBegin());
                polling.begin(command.getKind() == Command.Kind.KIND_PROBE);
            }
            default -> {
                if (!self.hasStarted()) {
                    prepare(source);
                }
            }
        }
    }

    private static boolean fits(Command command) {
        return command.getState().size() <= Limits.STATE_BITS / Byte.SIZE
                && command.getAssignments().size() <= FaceWire.ASSIGNMENTS_BYTES;
    }

    private void prepare(@Nullable Link source) {
        switch (command.getKind()) {
            case KIND_SURVEY -> surveying.begin(command.getListenMs());
            case KIND_LOAD -> arming.load(command, source);
            case KIND_ASSIGN -> arming.assign(command.getAssignments());
            default -> {}
        }
    }

    /** Whoever is sent a LOAD will want its chunks. */
    boolean mayPassOn() {
        return command.getKind() != Command.Kind.KIND_LOAD || arming.canServe(command);
    }

    /** Takes the two numbers of a greeting or a post. */
    void notePeer(Link link, int heardNumber, int heardHops) {
        PostLine line = link.posts;
        long peerNumber = Integer.toUnsignedLong(heardNumber);
        long peerHops = Integer.toUnsignedLong(heardHops);
        if (peerNumber > line.peerCommandNumber || (peerNumber == line.peerCommandNumber && peerHops < line.peerHops)) {
            line.peerCommandNumber = peerNumber;
            line.peerHops = peerHops;
        }
        if (line.peerCommandNumber == number) {
            hops = Math.min(hops, line.peerHops + 1);
        }
    }

    /** Makes the reports that are owed, as far as there is room. */
    void answer() {
        surveying.answer(this::report, isRoot());
        arming.answer(this::report);
        polling.answer((int) number);
    }

    private boolean report(Report.Builder report) {
        return queue.add(
                report.setModule(self.host.id()).setCommandNumber((int) number).build());
    }
}
