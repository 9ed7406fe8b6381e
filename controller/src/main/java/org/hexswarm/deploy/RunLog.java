package org.hexswarm.deploy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.hexswarm.link.FaultListener;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.loop.Worker;
import org.hexswarm.proto.trace.Connection;
import org.hexswarm.proto.trace.Incident;
import org.hexswarm.run.RunResult;
import org.hexswarm.trace.Journal;
import org.jspecify.annotations.Nullable;

/** Tells the trace, if one is opened, and the listener what happens in a run on modules. It never waits for either. */
public class RunLog implements FaultListener {
    private static final long SLOW_DISK_SECONDS = 5;

    private final Deployment.Listener listener;
    private final EventLoop loop;
    private final JournalQueue journal;
    private final Map<Long, Integer> particles = new HashMap<>();

    /** Those from before the run began, when it had no trace yet. */
    private final List<Incident> earlyFaults = new ArrayList<>();

    private boolean warnedOfDisk;
    private boolean begun;
    private long round = 1;

    public RunLog(EventLoop loop, Worker disk, Deployment.Listener listener) {
        Instant wallClock = Instant.now();
        long originNanos = wallClock.toEpochMilli() * EventLoop.MILLISECOND - loop.now();
        this.listener = listener;
        this.loop = loop;
        this.journal = new JournalQueue(disk, () -> originNanos + loop.now());
    }

    /** The opener is given a clock, and runs on another thread. */
    public CompletableFuture<Void> open(Function<LongSupplier, Journal> opener) {
        return watched(journal.open(opener));
    }

    /** The run begins, or is taken up again. */
    public CompletableFuture<Void> connected(Connection connection) {
        connection.getModulesList().forEach(module -> particles.put(module.getId(), module.getParticle()));
        write(open -> open.connected(connection));
        earlyFaults.forEach(fault -> write(open -> open.incident(fault)));
        begun = true;
        return written();
    }

    /** The entry runs on another thread, so it must read nothing that changes. */
    @SuppressWarnings("FutureReturnValueIgnored") // The queue keeps its failure.
    public void write(Consumer<Journal> entry) {
        journal.add(entry, false);
    }

    /** Completes once the entry is in the file; and on the disk, if that is asked for. */
    CompletableFuture<Void> writeAhead(Consumer<Journal> entry, boolean sync) {
        return watched(journal.add(entry, sync));
    }

    /** Completes once the disk is not far behind. */
    CompletableFuture<Void> room() {
        return journal.isFull() ? written() : Futures.done();
    }

    /** Completes once all so far is in the file. */
    public CompletableFuture<Void> written() {
        return watched(journal.written());
    }

    /** So that a run never waits for its disk in silence. */
    private CompletableFuture<Void> watched(CompletableFuture<Void> writing) {
        if (writing.isDone()) {
            return writing;
        }
        EventLoop.Timer warning = loop.after(SLOW_DISK_SECONDS * EventLoop.SECOND, () -> {
            if (!warnedOfDisk) {
                warnedOfDisk = true;
                listener.warning("writing the trace has taken over " + SLOW_DISK_SECONDS
                        + " s; the controller waits for the disk");
            }
        });
        return writing.whenComplete((done, failure) -> warning.cancel());
    }

    public void roundEnded(long ended, int stage) {
        round = ended + 1;
        write(open -> open.roundEnded(ended, stage));
        listener.roundEnded(ended, stage);
    }

    /** For a trace that already holds the ends of so many rounds. */
    public void carryOnAfter(long roundsEnded) {
        round = roundsEnded + 1;
    }

    @Override
    public void fault(IncidentKind kind, long module, String message) {
        Incident fault =
                incident(Incident.Severity.FAULT, kind, module, message).build();
        if (!begun) {
            earlyFaults.add(fault);
        } else if (!journal.isFull()) { // Nothing can hold a fault back, and nothing rests on its record.
            write(open -> open.incident(fault));
        }
        listener.warning(message);
    }

    public void halted(IncidentKind kind, long module, String message) {
        Incident halt = incident(Incident.Severity.HALT, kind, module, message).build();
        write(open -> open.incident(halt));
    }

    /** The trace stops short of what the modules did. */
    public void gap(Incident.Gap gap, String message) {
        Incident fault = incident(Incident.Severity.FAULT, IncidentKind.GAP, NO_MODULE, message)
                .setGap(gap)
                .build();
        write(open -> open.incident(fault));
    }

    private Incident.Builder incident(Incident.Severity severity, IncidentKind kind, long module, String message) {
        Incident.Builder incident = Incident.newBuilder()
                .setSeverity(severity)
                .setKind(kind.toString())
                .setRound(round)
                .setMessage(message);
        Optional.ofNullable(particles.get(module)).ifPresent(incident::setParticle);
        return incident;
    }

    public void ended(RunResult result) {
        write(open -> open.ended(result));
    }

    /** Why the trace could not be written, if so. */
    public @Nullable Throwable failure() {
        return journal.failure();
    }

    CompletableFuture<Void> close() {
        return journal.close();
    }
}
