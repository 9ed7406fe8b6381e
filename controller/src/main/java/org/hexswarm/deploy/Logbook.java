package org.hexswarm.deploy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.hexswarm.link.FaultListener;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.proto.trace.Connection;
import org.hexswarm.proto.trace.Grant;
import org.hexswarm.proto.trace.Incident;
import org.hexswarm.proto.trace.MoveDone;
import org.hexswarm.run.RunResult;
import org.hexswarm.trace.Journal;
import org.jspecify.annotations.Nullable;

/** Tells the trace, if there is one, and the deployment's listener what happens. */
final class Logbook implements FaultListener, AutoCloseable {
    private final Mission mission;
    private final Optional<Path> trace;
    private final Deployment.Listener listener;
    private final LongSupplier clock;
    private final Map<Long, Member> members = new HashMap<>();
    private final Map<Long, Long> retriesLogged = new HashMap<>();

    /** Those from before the run began, when it had no trace yet. */
    private final List<Incident> earlyFaults = new ArrayList<>();

    private @Nullable Journal journal;
    private boolean begun;
    private long round = 1;

    Logbook(Mission mission, Optional<Path> trace, EventLoop loop, Deployment.Listener listener) {
        Instant wallClock = Instant.now();
        long origin = wallClock.toEpochMilli() * EventLoop.MILLISECOND - loop.now();
        this.mission = mission;
        this.trace = trace;
        this.listener = listener;
        this.clock = () -> origin + loop.now();
        // At once, so that a trace that cannot be resumed is refused before any module is touched.
        this.journal = mission.history().isResumed() ? Journal.resume(trace.orElseThrow(), clock) : null;
    }

    Optional<Path> trace() {
        return trace;
    }

    /** A new trace is made only now, so that a run that fails its checks leaves none. */
    void begin(List<Member> present) {
        if (journal == null && trace.isPresent()) {
            journal = Journal.create(trace.get(), mission.origin(), clock);
        }
        Connection.Builder connection = Connection.newBuilder();
        for (Member member : present) {
            members.put(member.id(), member);
            connection
                    .addModulesBuilder()
                    .setParticle(member.particle())
                    .setId(member.id())
                    .setPort(member.link().port().name())
                    .setBaud(member.link().port().baud())
                    .setBoard(member.capabilities().getBoard())
                    .setSimulated(!member.isReal())
                    .setMoveCount(member.counter())
                    .setFirstMoveCount(member.firstCounter());
        }
        mission.swarm().arena().map(ArenaMessages::of).ifPresent(connection::setArena);
        write(open -> open.connected(connection.build()));
        earlyFaults.forEach(fault -> write(open -> open.incident(fault)));
        begun = true;
    }

    void granted(Member member, long inRound) {
        long retries = member.link().retries();
        Long before = retriesLogged.put(member.id(), retries);
        write(open -> open.granted(Grant.newBuilder()
                .setParticle(member.particle())
                .setRound(inRound)
                .setReplyMicros(member.link().replyTime() / 1000)
                .setRetries((int) (retries - (before == null ? 0 : before)))
                .build()));
    }

    /** A step is in the file when this returns; and on the disk, if real motors are about to run. */
    void committing(Task task, boolean movesMetal) {
        write(open -> open.committing(task.turn(), task.step()));
        if (movesMetal) {
            write(Journal::sync);
        }
    }

    void moved(Task task, Member member) {
        write(open -> open.moved(MoveDone.newBuilder()
                .setTurn(task.turn())
                .setParticle(member.particle())
                .setMoveCount(member.counter())
                .build()));
    }

    void roundEnded(long ended, int stage) {
        round = ended + 1;
        write(open -> open.roundEnded(ended, stage));
        listener.roundEnded(ended, stage);
    }

    @Override
    public void fault(String kind, long module, String message) {
        Incident fault = incident(Incident.Severity.FAULT, kind, module, message);
        if (begun) {
            write(open -> open.incident(fault));
        } else {
            earlyFaults.add(fault);
        }
        listener.warning(message);
    }

    void halted(String kind, long module, String message) {
        write(open -> open.incident(incident(Incident.Severity.HALT, kind, module, message)));
    }

    private Incident incident(Incident.Severity severity, String kind, long module, String message) {
        Incident.Builder incident = Incident.newBuilder()
                .setSeverity(severity)
                .setKind(kind)
                .setRound(round)
                .setMessage(message);
        Optional.ofNullable(members.get(module)).ifPresent(member -> incident.setParticle(member.particle()));
        return incident.build();
    }

    void ended(RunResult result) {
        write(open -> open.ended(result));
    }

    private void write(Consumer<Journal> entry) {
        if (journal != null) {
            entry.accept(journal);
        }
    }

    @Override
    public void close() {
        write(Journal::close);
    }
}
