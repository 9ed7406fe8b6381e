package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexswarm.api.Hexswarm;
import org.hexswarm.api.Run;
import org.hexswarm.catalog.Programs;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Arena;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.testing.Cli;
import org.hexswarm.wire.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Time is virtual here, so these are counts and not timings. */
class DryRunTest {
    @Test
    void aRingOfThirtyKeepsToItsBudgetOfBytesAndLineTime() {
        Deployment.Traffic traffic =
                WireBenchmark.dryRun("ring:5", 115_200, 200, true).traffic();

        assertThat(traffic.bytes()).isLessThanOrEqualTo(170_000);
        assertThat(traffic.lineTime()).isLessThan(Duration.ofSeconds(30));
        assertThat(traffic.retries()).isZero();
    }

    @Test
    void onACrowdedBusHeartbeatsReachMovesThatOutlastTheWatchdog() {
        Deployment.Result result = WireBenchmark.dryRun("ring:3", 115_200, 1500, true);

        assertThat(result.twin().result().leader()).isPresent();
        assertThat(result.traffic().retries()).isZero();
    }

    @Test
    void oneAtATimeAndWithNoLineTimeARunTakesAsLongAsItsMoves() {
        Deployment.Result result = WireBenchmark.dryRun("ring:1", Port.INSTANT, 150, false);

        assertThat(result.duration().minus(result.setUp()))
                .isEqualTo(Duration.ofMillis(150)
                        .multipliedBy(result.twin().result().moves()));
    }

    @Test
    void withInstantMovesARunTakesLittleLongerThanItsBytes() {
        Deployment.Result result = WireBenchmark.dryRun("ring:2", 9600, 0, true);
        Duration bytes = Duration.ofMillis(result.traffic().bytes() * 10_000 / 9600);

        assertThat(result.duration()).isBetween(bytes, bytes.multipliedBy(12).dividedBy(10));
    }

    @Test
    void onOneBusEveryActivationAddsItsComputingTime() {
        JsonNode quick = dryRunWithoutMoves();
        JsonNode slow = dryRunWithoutMoves("--compute-ms", 10.5);

        assertThat(quick.at("/estimate/computeMs").asDouble(-1)).isZero();
        assertThat(slow.at("/estimate/computeMs").asDouble()).isEqualTo(10.5);
        assertThat(slow.at("/wire/retries").asInt()).isZero();
        assertThat(secondsOf(slow) - secondsOf(quick))
                .isCloseTo(0.0105 * slow.at("/wire/activations").asInt(), withinPercentage(2));
    }

    @Test
    void aBoardThatOutlastsTheControllersPatienceComputesOnlyOnce() {
        JsonNode slow = dryRunWithoutMoves("--compute-ms", 400);

        assertThat(slow.at("/wire/retries").asInt()).isPositive();
        assertThat(secondsOf(slow)).isCloseTo(0.4 * slow.at("/wire/activations").asInt(), withinPercentage(15));
    }

    @Test
    void theApiGivesTheSameEstimate() {
        Run run = Hexswarm.on("ring:1")
                .program("election-still")
                .computeMillis(10.5)
                .moveMillis(0);

        assertThat(run.dryRun().estimate().orElseThrow().toMillis() / 1000.0)
                .isEqualTo(secondsOf(dryRunWithoutMoves("--compute-ms", 10.5, "--move-ms", 0)));
        assertThat(run.simulate().estimate()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "401", "NaN"})
    void anImpossibleComputingTimeIsRefused(String millis) {
        assertThat(Cli.run("deploy", "ring:1", "--dry-run", "--compute-ms", millis)
                        .err())
                .contains("--compute-ms must be from 0 to 400");
    }

    private static JsonNode dryRunWithoutMoves(Object... options) {
        Stream<Object> command = Stream.of("deploy", "ring:1", "--dry-run", "--program", "election-still", "--json");
        return Cli.run(Stream.concat(command, Stream.of(options)).toArray())
                .ok()
                .json();
    }

    private static double secondsOf(JsonNode report) {
        return report.at("/estimate/seconds").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"line:1", "line:2", "line:5", "triangle:2", "triangle:4", "ring:2", "blob:15"})
    void theFootprintIsEveryCellEverHeldAndItsArenaIsTheSmallest(String shape) {
        Start start = new Start(Programs.load("election"), Shapes.load(shape, 1), 1);
        Footprint footprint = new Footprint();
        Simulation simulation = new Simulation(start, Settings.DEFAULT, footprint);
        Set<Cell> held = new HashSet<>();
        for (int particle = simulation.next(); particle != Simulation.ENDED; particle = simulation.next()) {
            simulation.activate(particle);
            Shape now = simulation.world().shape();
            IntStream.range(0, now.size()).mapToObj(now::cell).forEach(held::add);
        }
        Arena.Hexagon arena = footprint.arena();

        assertThat(footprint.cells()).isEqualTo(held.size());
        assertThat(held).allMatch(arena::contains);
        for (int q = -20; q <= 20; q++) {
            for (int r = -20; r <= 20; r++) {
                Arena smaller = new Arena.Hexagon(new Cell(q, r), arena.radius() - 1);
                assertThat(held.stream().allMatch(smaller::contains)).isFalse();
            }
        }
    }
}
