package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hexswarm.autonomous.Bench.lockstep;
import static org.hexswarm.autonomous.Bench.nameOf;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexswarm.catalog.Programs;
import org.hexswarm.deploy.HaltException;
import org.hexswarm.deploy.Scratch;
import org.hexswarm.emulation.Fault;
import org.hexswarm.lattice.Cell;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.module.Board;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.module.face.Faces;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.trace.TraceReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stops a run is named, and the trace stays legal. */
class AutonomousStopsTest {
    @TempDir(factory = Scratch.class)
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aResetIsNamed(int particle) {
        Bench bench = new Bench(directory, "ring:1");
        bench.afterStep(3000, () -> bench.mesh.reset(particle));
        HaltException halt = bench.halt(lockstep("top", 1000));

        assertThat(halt.kind()).isEqualTo(IncidentKind.REBOOT);
        assertThat(halt)
                .hasMessageStartingWith("halted: " + nameOf(particle))
                .hasMessageContainingAll("was reset", "gap after step", "--clear-halt");
        TraceReader trace = bench.replayed();
        // A module keeps up to three pages, of some 40 steps, and the six go in step.
        assertThat(trace.steps()).isBetween(3000L - 6 * 130, bench.steps());
        assertThat(trace.gap().orElseThrow().getGap().getParticlesList()).contains(particle);
        assertThatThrownBy(() -> bench.collectAt(1)).hasMessageContaining("what it lacks is lost");
        assertStartsAnewOnlyWithClearHalt(bench, "reboot");
    }

    private static void assertStartsAnewOnlyWithClearHalt(Bench bench, String kind) {
        assertThatThrownBy(bench::survey).hasMessageContainingAll("is halted (" + kind + ")", "--clear-halt");
        bench.clearHalt = true;
        assertThat(bench.run(lockstep()).result().orElseThrow().isDone()).isTrue();
    }

    @Test
    void aResetOfTheOnlyModuleIsNamed() {
        Bench bench = new Bench(directory, "line:1");
        bench.afterStep(600, () -> bench.mesh.reset(0));

        assertThat(bench.halt(lockstep("top", 1000))).hasMessageContainingAll(nameOf(0), "was reset");
        bench.replayed();
    }

    @Test
    void aJamIsNamed() {
        Bench bench = new Bench(directory, "ring:1", Bench.with(Fault.JAM, 1));
        HaltException halt = bench.halt(Programs.load("election-connected"));

        assertThat(halt.kind()).isEqualTo(IncidentKind.JAM);
        assertThat(halt).hasMessageContainingAll("jammed", "Stopped in the middle of a move: module");
        assertThat(bench.replayed().steps()).isEqualTo(bench.steps());
    }

    @Test
    void aModuleThatIsPulledOutIsNamed() {
        Bench bench = new Bench(directory, "ring:1");
        bench.afterStep(600, () -> bench.mesh.pullOut(3));
        HaltException halt = bench.halt(lockstep("top", 1000));

        assertThat(halt.kind()).isEqualTo(IncidentKind.PULLED_OUT);
        assertThat(halt).hasMessageStartingWith("halted: " + nameOf(3)).hasMessageContaining("was pulled out");
        assertThat(bench.replayed().gap().orElseThrow().getGap().getPermanent()).isTrue();
    }

    @Test
    void thoseCutOffByAStopCanBeCollectedFrom() {
        Bench bench = new Bench(directory, "line:4");
        bench.afterStep(400, () -> bench.mesh.pullOut(1));

        assertThat(bench.halt(lockstep("top", 1000)))
                .hasMessageContainingAll("has not come from " + nameOf(2), "--collect " + bench.trace);
        long before = bench.replayed().steps();
        assertThatThrownBy(() -> bench.collectAt(3)).hasMessageStartingWith("halted: " + nameOf(1));
        TraceReader trace = bench.replayed();
        assertThat(trace.steps()).isGreaterThan(before);
        assertThat(trace.gap().orElseThrow().getGap().getPermanent()).isTrue();
    }

    @Test
    void aMoveWithoutMotorsIsNamed() {
        Bench bench = new Bench(
                directory,
                "ring:1",
                Bench.boards(board -> board.setMotors(false).setFeelsContact(false)));
        HaltException halt = bench.halt(Programs.load("election"));

        assertThat(halt.kind()).isEqualTo(IncidentKind.NO_MOTORS);
        assertThat(halt).hasMessageContainingAll("has no motors", "election-still");
        bench.replayedWhole();
        bench.clearHalt = true;
        assertThat(bench.run(Programs.load("election-still"))
                        .result()
                        .orElseThrow()
                        .isDone())
                .isTrue();
    }

    @Test
    void anInterruptStopsTheSwarmInTime() {
        Bench bench = new Bench(directory, "ring:1");
        long[] atNanos = new long[1];
        bench.afterStep(600, () -> {
            bench.interrupted = true;
            atNanos[0] = bench.loop.now();
        });

        assertThat(bench.halt(lockstep("top", 1000)).kind()).isEqualTo(IncidentKind.INTERRUPT);
        assertThat(bench.loop.now() - atNanos[0]).isLessThan(1600 * EventLoop.MILLISECOND);
        bench.interrupted = false;
        bench.waitSeconds(5);
        bench.replayedWhole();
        assertStartsAnewOnlyWithClearHalt(bench, "ordered");
    }

    @Test
    void whatAnInterruptLeavesCanBeCollected() {
        Bench bench =
                new Bench(directory, "line:8", Bench.boards(board -> board).withBaud(2400));
        bench.afterStep(60, () -> bench.interrupted = true);

        assertThat(bench.halt(lockstep())).hasMessageContainingAll("interrupted", "--collect", "--baud 2400");
        bench.interrupted = false;
        assertThatThrownBy(() -> bench.collectAt(0))
                .isInstanceOf(HaltException.class)
                .hasMessageNotContaining("gap");
        bench.replayedWhole();
    }

    @Test
    void aModuleThatComputesSomethingElseIsNamed() {
        // Module 1 feels an object of which its twin knows nothing.
        Bench bench = new Bench(
                directory,
                Shapes.load("line:2", 1).withObjects(List.of(new Cell(2, 0))),
                Bench.boards(board -> board),
                SimulatedFirmware.factory());
        bench.hidesObjects = true;
        HaltException halt = bench.halt(lockstep("top", 1000, "notesObjects", true));

        assertThat(halt.kind()).isEqualTo(IncidentKind.MISMATCH);
        assertThat(halt)
                .hasMessageStartingWith("halted: " + nameOf(1))
                .hasMessageContaining("that its twin does not make");
        assertThat(bench.replayed().ending()).isEmpty();
    }

    @Test
    void modulesThatNeverGetOnAreNamed() {
        Bench bench = new Bench(
                directory,
                Shapes.load("ring:1", 1),
                Bench.boards(board -> board),
                board -> SimulatedFirmware.factory().flash(alwaysBouncing(board)));
        bench.loop.after(90 * EventLoop.SECOND, () -> bench.interrupted = true);

        assertThat(bench.halt(Programs.load("election-connected")).kind()).isEqualTo(IncidentKind.INTERRUPT);

        assertThat(bench.warnings).singleElement().asString().contains("no step", "do not come to rest: module");
        assertThat(bench.replayed().steps()).isEqualTo(bench.steps());
    }

    /** Its motors never get into a cell, and say that they lost a race for it. */
    private static Board alwaysBouncing(Board board) {
        Faces faces = board.faces().orElseThrow();
        Faces stuck = Proxies.replacing(Faces.class, faces, Map.of("startMove", "nothing"));
        return Proxies.replacing(
                Board.class, board, Map.of("faces", Optional.of(stuck), "motion", Board.Motion.BOUNCED));
    }

    @Test
    void aListenerThatFailsStopsTheSwarm() {
        Bench bench = new Bench(directory, "ring:1");
        bench.afterStep(100, () -> bench.roundsFail = true);

        assertThat(bench.halt(lockstep("top", 1000))).hasMessageContaining("the screen is gone");
        bench.waitSeconds(5);
        bench.replayedWhole();
    }
}
