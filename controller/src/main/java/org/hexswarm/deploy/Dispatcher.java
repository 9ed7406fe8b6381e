package org.hexswarm.deploy;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.run.Simulation;

/** Draws tasks from the twin, and starts each as soon as the earlier ones that it can touch are finished. */
final class Dispatcher {
    /** How far the twin may run ahead of the oldest unfinished task. */
    private static final int TASKS_AHEAD_PER_PARTICLE = 16;

    /** Enough to keep the buses of a large swarm busy. More would only wait, and fill memory. */
    private static final int MOST_TASKS_AHEAD = 8192;

    /** Drawing tasks gives way to the rest of the loop after this long. */
    private static final long LONGEST_DRAW_NANOS = 20 * EventLoop.MILLISECOND;

    /** The end of a round, which is passed on once so many tasks are finished. */
    private record RoundEnd(long afterTasks, long round, int stage) {}

    private final TaskRunner runner;
    private final DeploymentLog log;
    private final int window;
    private final EventLoop loop;
    private final Twin twin;
    private final CellLocks locks;
    private final Queue<CellLocks.Claim> underWay = new ArrayDeque<>();
    private final Queue<RoundEnd> roundEnds = new ArrayDeque<>();
    private final CompletableFuture<Simulation> over = new CompletableFuture<>();
    private long retired;
    private int unreported;
    private boolean twinEnded;
    private boolean givingWay;

    Dispatcher(EventLoop loop, Twin twin, boolean overlap, TaskRunner runner, DeploymentLog log) {
        this.loop = loop;
        this.twin = twin;
        this.runner = runner;
        this.log = log;
        this.locks = new CellLocks(twin.simulation().world().size());
        this.window = overlap
                ? Math.min(
                        MOST_TASKS_AHEAD,
                        TASKS_AHEAD_PER_PARTICLE * twin.simulation().world().size())
                : 1;
    }

    /** Gives the twin, once the modules have done all that it did. */
    CompletableFuture<Simulation> run() {
        twin.lastMoves().stream().filter(runner::isOutstanding).forEach(this::start);
        advance();
        return over;
    }

    private void advance() {
        while (!underWay.isEmpty() && underWay.element().isFinished()) {
            underWay.remove();
            retired++;
        }
        draw();
        while (!roundEnds.isEmpty() && roundEnds.element().afterTasks() <= retired) {
            RoundEnd end = roundEnds.remove();
            log.roundEnded(end.round(), end.stage());
        }
        if (twinEnded && underWay.isEmpty()) {
            over.complete(twin.simulation());
        }
    }

    private void draw() {
        long untilNanos = loop.now() + LONGEST_DRAW_NANOS;
        while (!givingWay
                && !twinEnded
                && underWay.size() < window
                && twin.isReady(unreported == 0, locks::obstacleTo)) {
            Optional<Task> next = twin.next();
            twinEnded = next.isEmpty();
            while (!twin.roundEnds().isEmpty()) {
                Twin.RoundEnd end = twin.roundEnds().remove();
                roundEnds.add(new RoundEnd(retired + underWay.size(), end.round(), end.stage()));
            }
            next.filter(runner::isOutstanding).ifPresent(this::start);
            if (loop.now() > untilNanos) {
                givingWay = true;
                loop.after(0, () -> {
                    givingWay = false;
                    advance();
                });
            }
        }
    }

    private void start(Task task) {
        CellLocks.Claim claim = new CellLocks.Claim(clear -> carryOut(task, clear));
        underWay.add(claim);
        unreported++;
        locks.enter(task, claim);
    }

    private void carryOut(Task task, CellLocks.Claim claim) {
        // Within the chain, so that whatever the grant throws ends the run too.
        CompletableFuture<Void> work = Futures.done()
                .thenCompose(clear -> runner.grant(task))
                .thenCompose(reported -> {
                    unreported--;
                    return runner.move(task);
                })
                .thenRun(() -> {
                    claim.finish();
                    advance();
                });
        Futures.onFailure(work, over::completeExceptionally);
    }
}
