package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.hexswarm.catalog.Programs;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Arena;
import org.hexswarm.shape.file.Shapes;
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

        assertThat(traffic.bytes()).isLessThanOrEqualTo(64 * traffic.activations());
        assertThat(traffic.lineTime()).isLessThan(Duration.ofSeconds(30));
        assertThat(traffic.retries()).isZero();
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
