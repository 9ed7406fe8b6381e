package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hexswarm.autonomous.Bench.lockstep;
import static org.hexswarm.autonomous.Bench.nameOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.hexswarm.compiler.ProgramCompiler;
import org.hexswarm.deploy.Scratch;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The run goes on without its controller, who fetches the logs later or says what is missing. */
class CollectingTest {
    @TempDir(factory = Scratch.class)
    Path directory;

    @Test
    void aCableThatComesBackCostsNothing() {
        Bench bench = new Bench(directory, "ring:1");
        bench.afterStep(200, () -> bench.mesh.unplug(5 * EventLoop.SECOND));

        assertThat(bench.run(lockstep("top", 200)).result().orElseThrow().isDone())
                .isTrue();
        assertThat(bench.warnings).anyMatch(warning -> warning.contains("is back"));
        bench.replayedWhole();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void theRestIsCollectedFromAnyModule(int particle) {
        Bench bench = new Bench(directory, "ring:1");
        bench.afterStep(600, () -> bench.mesh.unplug(30 * EventLoop.SECOND));
        AutonomousRun.Result left = bench.run(lockstep("top", 400));

        assertThat(left.result()).isEmpty();
        assertThat(left.gap().orElseThrow())
                .contains(
                        "gap after step " + left.steps(),
                        "is lost",
                        "has not been stopped",
                        "--collect " + bench.trace);
        assertThat(bench.replayed().gap().orElseThrow().getGap().getAfterStep()).isEqualTo(left.steps());
        bench.waitSeconds(30);
        assertThatThrownBy(bench::survey).hasMessageContainingAll("has not ended", "--collect");

        assertThat(bench.collectAt(particle).result().orElseThrow().isDone()).isTrue();
        assertThat(bench.replayedWhole().steps()).isEqualTo(2400);
        assertThatThrownBy(() -> bench.collectAt(particle)).hasMessageContaining("it is whole");
    }

    @Test
    void aKilledControllersTraceIsCarriedOn() throws IOException {
        Bench bench = new Bench(directory, "ring:1");
        Path killed = directory.resolve("killed.mcap");
        bench.afterStep(600, () -> {
            bench.mesh.unplug(20 * EventLoop.SECOND);
            bench.loop.after(
                    EventLoop.SECOND,
                    () -> Assertions.assertThatCode(() -> Files.copy(bench.trace, killed))
                            .doesNotThrowAnyException());
        });
        bench.run(lockstep("top", 200));
        Files.move(killed, bench.trace, StandardCopyOption.REPLACE_EXISTING);
        bench.waitSeconds(20);

        assertThat(bench.collectAt(0).result()).isPresent();
        bench.replayedWhole();
    }

    @Test
    void anOverflowLeavesAGapThatTheTraceTellsOf() {
        Bench bench = new Bench(directory, "line:3", Bench.boards(board -> board.setLogBytes(1024)));
        bench.afterStep(60, () -> bench.mesh.unplug(40 * EventLoop.SECOND));
        bench.run(lockstep("top", 1000));
        bench.waitSeconds(40);
        AutonomousRun.Result ran = bench.collectAt(0);

        assertThat(ran.result()).isEmpty();
        assertThat(ran.gap().orElseThrow())
                .contains("the log overflowed in " + nameOf(0))
                .doesNotContain("--collect");
        assertThat(ran.busiestSteps()).isEqualTo(1000);
        assertThat(bench.replayed().steps()).isEqualTo(ran.steps()).isBetween(300L, 2999L);
        for (String command : List.of("info", "replay")) {
            Cli.Result told = Cli.run("trace", command, bench.trace, "--json").ok();
            assertThat(told.err()).contains("gap after step");
            assertThat(told.json().get("gap").asText()).contains("overflowed");
        }
    }

    @Test
    void aSwarmThatEndsInPiecesIsCollectedPieceByPiece() {
        Bench bench = new Bench(directory, "line:5");
        AutonomousRun.Result ran = bench.run(ProgramCompiler.compile(EndsStepAway.class, "ends"));

        assertThat(ran.gap().orElseThrow()).contains("out of reach").doesNotContain(nameOf(bench.mesh.cabled()));
        assertThat(bench.warnings).singleElement().asString().contains("while all others rest");
        for (int pieces = 0; ran.result().isEmpty(); pieces++) {
            assertThat(pieces).isLessThan(2);
            ran = bench.collectAt(bench.replayed().gap().orElseThrow().getGap().getParticles(0));
        }
        assertThat(ran.result().orElseThrow().isDone()).isTrue();
        assertThat(ran.result().orElseThrow().connected()).isFalse();
        bench.replayedWhole();
    }

    @Test
    void refusesModulesOfAnotherRunAndLeavesTheTrace() throws IOException {
        Bench bench = new Bench(directory, "line:2");
        bench.afterStep(20, () -> bench.mesh.unplug(15 * EventLoop.SECOND));
        bench.run(lockstep());
        bench.waitSeconds(15);
        bench.clearHalt = true;
        bench.survey();
        byte[] before = Files.readAllBytes(bench.trace);

        assertThatThrownBy(() -> bench.collectAt(0)).hasMessageContaining("is not in the run of");
        assertThat(bench.trace).hasBinaryContent(before);
        assertThat(Cli.run("deploy", "--resume", bench.trace, "--dry-run").err())
                .contains("never resumed", "--collect");
    }
}
