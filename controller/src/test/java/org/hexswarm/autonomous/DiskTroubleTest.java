package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hexswarm.autonomous.Bench.lockstep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.hexswarm.deploy.HaltException;
import org.hexswarm.deploy.Scratch;
import org.hexswarm.error.BadInputException;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.loop.Worker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The swarm does not wait for the controller's disk, and neither does a stop. */
class DiskTroubleTest {
    @TempDir(factory = Scratch.class)
    Path directory;

    private Bench bench;
    private boolean isTroubled;
    private CompletableFuture<Void> lastJob = Futures.done();

    @BeforeEach
    void makeBench() {
        bench = new Bench(directory, "ring:1");
    }

    /** The first write after that step awaits the trouble, and is not made if that fails. Later ones await their turn. */
    private void troubleAfterStep(long step, Supplier<CompletableFuture<Void>> trouble) {
        bench.afterStep(step, () -> isTroubled = true);
        bench.disk = job -> {
            CompletableFuture<Void> turn = isTroubled ? trouble.get() : lastJob.exceptionally(failure -> null);
            isTroubled = false;
            lastJob = turn.thenRun(job);
            return lastJob;
        };
    }

    private void assertStoppedAndCollectable() {
        bench.waitSeconds(1);
        long steps = bench.steps();
        bench.waitSeconds(10);
        assertThat(bench.steps()).isEqualTo(steps);
        assertThat(bench.replayed().steps()).isLessThan(steps);

        assertThatThrownBy(() -> bench.collectAt(0))
                .isInstanceOf(HaltException.class)
                .hasMessageNotContaining("gap");
        bench.replayedWhole();
    }

    @Test
    void aFailedWriteStopsTheSwarmAndIsNamed() {
        troubleAfterStep(
                600,
                () -> CompletableFuture.failedFuture(
                        BadInputException.forFile("write", bench.trace, new IOException("No space left on device"))));

        HaltException halt = bench.halt(lockstep("top", 1000));

        assertThat(halt.kind()).isEqualTo(IncidentKind.TRACE);
        assertThat(halt)
                .hasMessageStartingWith("halted: cannot write " + bench.trace)
                .hasMessageContainingAll("No space left on device", "--collect " + bench.trace)
                .hasMessageNotContaining("stop from " + Bench.nameOf(bench.mesh.cabled()));
        assertStoppedAndCollectable();
    }

    @Test
    void anInterruptStopsTheSwarmInTimeThoughTheDiskIsSlow() {
        long[] interruptedAtNanos = new long[1];
        troubleAfterStep(600, () -> {
            bench.loop.after(EventLoop.SECOND, () -> {
                bench.interrupted = true;
                interruptedAtNanos[0] = bench.loop.now();
                keepTime();
            });
            return bench.loop.sleep(5 * EventLoop.SECOND);
        });

        HaltException halt = bench.halt(lockstep("top", 1000));

        assertThat(halt.kind()).isEqualTo(IncidentKind.INTERRUPT);
        assertThat(halt).hasMessageStartingWith("halted: ").hasMessageContaining("--collect");
        assertThat(bench.loop.now() - interruptedAtNanos[0]).isLessThan(1700 * EventLoop.MILLISECOND);
        bench.interrupted = false;
        assertStoppedAndCollectable();
    }

    @Test
    void aStallAtAnyWriteIsNotTakenForASilenceOfTheSwarm() {
        int[] writesLeft = {0};
        for (int stalled = 1; writesLeft[0] <= 0; stalled++) {
            makeBench();
            Worker sound = bench.disk;
            writesLeft[0] = stalled;
            bench.disk = job -> --writesLeft[0] == 0
                    ? bench.loop.sleep(60 * EventLoop.SECOND).thenRun(job)
                    : sound.submit(job);

            assertThat(bench.run(lockstep("top", 5)).result())
                    .as("with write %d stalled", stalled)
                    .isPresent();
        }
    }

    /** Virtual time leaps to the next timer, and would leap over a deadline that the controller only looks at. */
    private void keepTime() {
        bench.loop.after(10 * EventLoop.MILLISECOND, this::keepTime);
    }
}
