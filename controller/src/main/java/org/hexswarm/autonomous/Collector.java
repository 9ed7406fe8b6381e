package org.hexswarm.autonomous;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.link.ModuleException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.proto.trace.Reports;
import org.hexswarm.run.Outcome;
import org.hexswarm.text.Words;
import org.jspecify.annotations.Nullable;

/** Follows a swarm that has started: polls it, stops it when it should, and gathers its logs until no more will come. */
final class Collector {
    private static final long PAUSE_NANOS = 200 * EventLoop.MILLISECOND;

    /** After Ctrl-C there is little more than a second. */
    private static final long STOPPING_PAUSE_NANOS = 20 * EventLoop.MILLISECOND;

    /** A module that has stopped gets so many move times to finish a move, before it counts as astray. */
    private static final int MOVE_TIMES_TO_SETTLE = 3;

    /** Modules name a jam or a silent neighbour themselves, well within so many times the patience after a stop. */
    private static final int STANDSTILL_PATIENCES = 3;

    /**
     * How long to go on without news.
     *
     * @param runningNanos while some modules do not answer, and all others rest
     * @param stoppedNanos after a stop
     */
    record Patience(long runningNanos, long stoppedNanos) {}

    private final Hookup hookup;
    private final Root root;
    private final Logs logs;
    private final Sequencer sequencer;
    private final Patience patience;
    private final EventLoop loop;
    private final Polls polls;
    private final Standstill standstill;

    /** By address. The answers of a large swarm can take longer than any patience, so each module's first renews it. */
    private final BitSet heardSinceNews = new BitSet();

    private long newsAtNanos;
    private @Nullable Long allStoppedAtNanos;
    private boolean hasEnded;
    private boolean isStopping;
    private boolean wasInterrupted;
    private boolean warnedOfSilence;
    private boolean warnedOfOverflow;
    private @Nullable Throwable failure;

    Collector(Hookup hookup, Root root, Logs logs, Sequencer sequencer, Patience patience, boolean hasJustStarted) {
        this.hookup = hookup;
        this.root = root;
        this.logs = logs;
        this.sequencer = sequencer;
        this.patience = patience;
        this.loop = hookup.loop();
        this.polls = new Polls(loop, logs.roster().size(), hookup.options().watched(), patience.runningNanos());
        this.standstill = new Standstill(logs, STANDSTILL_PATIENCES * patience.stoppedNanos(), loop.now());
        this.newsAtNanos = loop.now();
        if (hasJustStarted) {
            polls.putOffFirst();
        }
    }

    /** It never throws: whatever goes wrong here stops the swarm, if that can be reached, and is kept as the {@link #failure}. */
    void run() {
        try {
            collect();
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
            try {
                if (!isCableLost()) {
                    stopAtOnce();
                }
            } catch (RuntimeException | Error another) {
                thrown.addSuppressed(new IllegalStateException("the stop failed too", another));
            }
        }
    }

    /** The module drops its reports at the next exchange, so they must be in the trace by then. */
    private void collect() {
        while (awaitDisk()) {
            CompletableFuture<List<Report>> exchange = root.exchange();
            if (!await(exchange) || root.isInNewerSession()) {
                return;
            }
            read(exchange.join());
            if (isOver()) {
                return;
            }
            if (exchange.join().isEmpty()) {
                pause();
            }
            if (beginsToStop() ? !hasEnded : polls.isDue()) {
                poll();
            }
        }
    }

    /** A slow disk must not hold up the user's halt. */
    private boolean awaitDisk() {
        CompletableFuture<Void> written = hookup.log().written();
        long beganAtNanos = loop.now();
        loop.runUntil(() -> written.isDone() || hookup.supervisor().wantsHalt());
        // Nobody was asked meanwhile, so that was no silence of the swarm.
        newsAtNanos += loop.now() - beganAtNanos;
        return (written.isDone() || root.stopped().isPresent() || stopAtOnce()) && await(written);
    }

    private void pause() {
        CompletableFuture<Void> over = loop.sleep(isStopping ? STOPPING_PAUSE_NANOS : PAUSE_NANOS);
        loop.runUntil(() -> over.isDone() || (!isStopping && hookup.supervisor().wantsHalt()));
    }

    /** Gives false if the time ran out first. */
    private boolean await(CompletableFuture<?> work) {
        loop.runUntil(() -> work.isDone() || isOutOfTime());
        if (work.isDone()) {
            Futures.valueOf(work);
        }
        return work.isDone();
    }

    /** Simulated modules take no real time, and cannot be asked later. */
    private boolean isOutOfTime() {
        return hookup.supervisor().isOutOfTime() && !hookup.cable().simulated();
    }

    private void poll() {
        if (!isStopping) {
            standstill.atPoll(root.commandNumber(), loop.now()).ifPresent(hookup::warn);
        }
        Command.Kind kind = isStopping ? Command.Kind.KIND_POLL : polls.nextKind();
        root.issue(Command.newBuilder().setKind(kind));
        polls.sent(kind, root.commandNumber());
        record(Reports.newBuilder().setCommandNumber(root.commandNumber()).build());
    }

    private void record(Reports reports) {
        hookup.log().write(journal -> journal.reported(reports));
    }

    private void read(List<Report> reports) {
        if (reports.isEmpty()) {
            return;
        }
        for (Report report : reports) {
            if (report.getAddress() != 0) {
                boolean isNews = logs.add(report);
                polls.heard(report.getAddress() - 1, report);
                if (isNews || (!isStopping && polls.allAnswered())) {
                    noteNews();
                } else if (!heardSinceNews.get(report.getAddress())) {
                    heardSinceNews.set(report.getAddress());
                    newsAtNanos = loop.now();
                }
            }
        }
        record(Reports.newBuilder().setList(root.standing().getReports()).build());
        sequencer.advance();
        if (!isStopping && (polls.provesEnd() || sequencer.showsEnd())) {
            hasEnded = true;
            logs.each().forEach(ModuleLog::end);
            sequencer.advance();
        }
        if (!warnedOfOverflow && logs.any(ModuleLog::hasOverflowed)) {
            warnedOfOverflow = true;
            hookup.warn("the log of " + logs.names(ModuleLog::hasOverflowed)
                    + " has overflowed; the run goes on, and its trace will have a gap");
        }
    }

    private void noteNews() {
        newsAtNanos = loop.now();
        heardSinceNews.clear();
    }

    /** Orders a stop if one is called for, and gives whether the swarm is to stop and was not before. */
    private boolean beginsToStop() {
        if (isStopping) {
            return false;
        }
        failure = hookup.supervisor().failure();
        boolean isStuck = sequencer
                .result()
                .filter(result -> result.outcome() == Outcome.STUCK)
                .isPresent();
        if (hasEnded || isStuck || sequencer.isRestless()) {
            root.order(Stop.Cause.CAUSE_ENDED);
        } else if (failure != null || hookup.supervisor().wantsHalt() || !sequencer.isFollowing()) {
            root.order(Stop.Cause.CAUSE_ORDERED);
        } else if (root.stopped().isEmpty()) {
            // A stop may have missed this piece; or its root, which was reset, has yet to hear of it.
            if (!root.wasReset() && !logs.any(ModuleLog::isStopped)) {
                return false;
            }
            root.order(Stop.Cause.CAUSE_ORDERED);
        }
        isStopping = true;
        wasInterrupted = hookup.supervisor().wantsHalt();
        newsAtNanos = loop.now();
        return true;
    }

    private boolean isOver() {
        if ((polls.isBusy() || !polls.expectsAnswers()) && !isStopping) {
            noteNews();
        }
        long silentNanos = loop.now() - newsAtNanos;
        if (isStopping) {
            return hasAll() || silentNanos > patience.stoppedNanos();
        }
        if (!warnedOfSilence && silentNanos > patience.stoppedNanos() && silentNanos < patience.runningNanos()) {
            warnedOfSilence = true;
            hookup.warn("no answer from "
                    + logs.roster().names(logs.roster().those(particle -> !polls.hasAnswered(particle)))
                    + ", while all others rest; waiting up to "
                    + Words.number(patience.runningNanos() / EventLoop.SECOND) + " s in all");
        }
        return silentNanos > patience.runningNanos();
    }

    private boolean hasAll() {
        if (logs.any(log -> !log.isFinished() || log.hasHole())) {
            return false;
        }
        if (allStoppedAtNanos == null) {
            allStoppedAtNanos = loop.now();
        }
        return !logs.any(ModuleLog::isAstray)
                || (polls.allAnswered()
                        && polls.sentAtNanos()
                                > allStoppedAtNanos
                                        + MOVE_TIMES_TO_SETTLE * logs.roster().moveNanos());
    }

    /** Leaves the logs where they are, and gives false if the time ran out. */
    private boolean stopAtOnce() {
        root.order(Stop.Cause.CAUSE_ORDERED);
        root.forgetOffer();
        return await(root.exchange().thenRun(root::forgetOffer));
    }

    /** Whether the modules all came to rest by themselves. */
    boolean hasEnded() {
        return hasEnded;
    }

    /** How long it has gone without news. */
    long silentNanos() {
        return loop.now() - newsAtNanos;
    }

    /** Whether the swarm was to stop, or did. */
    boolean isStopping() {
        return isStopping;
    }

    /** What went wrong in the controller or on the cable. */
    Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    boolean isCableLost() {
        return failure instanceof ModuleException lost && lost.kind() == IncidentKind.LOST;
    }

    /** Whether the user's halt is why the swarm was to stop. */
    boolean wasInterrupted() {
        return wasInterrupted;
    }
}
