package org.hexswarm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hexswarm.catalog.Programs;
import org.hexswarm.lattice.Cell;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.run.RunResult;
import org.junit.jupiter.api.Test;

class ElectionTest {
    @Test
    void electsOnEveryPolyhexOfUpToSevenCells() {
        AtomicInteger runs = new AtomicInteger();
        Run.onPolyhexes("election", 7, run -> {
            assertElects(run);
            runs.incrementAndGet();
        });
        assertThat(runs).hasValue(4711 * 5);
    }

    @Test
    void electsOnEveryFamily() {
        List<String> shapes = List.of(
                "hexagon:9", "ring:25", "rings:10", "triangle:20", "line:150", "spiral:200", "comb:250", "blob:400");
        Run.onShapes("election", shapes, 1, ElectionTest::assertElects);
        Run.onShapes("election", List.of("blob:25", "blob:60", "rings:3", "ring:3"), 10, ElectionTest::assertElects);
    }

    @Test
    void obdAloneFindsWhatAFloodFillFinds() {
        Run.onPolyhexes("obd", 5, ElectionTest::assertFindsOuter);
        Run.onShapes(
                "obd",
                List.of("ring:1", "rings:4", "spiral:60", "comb:50", "blob:120"),
                3,
                ElectionTest::assertFindsOuter);
    }

    @Test
    void fitsASmallModule() {
        VerifiedImage image = Programs.load("election").image();
        assertThat(image.stateBits()).isLessThanOrEqualTo(136);
        assertThat(image.codeBytes()).isLessThanOrEqualTo(8192);
    }

    static void assertElects(Run run) {
        RunResult result = assertFindsOuter(run);
        int size = run.world.size();
        Set<Cell> cells = Geometry.occupied(run.world);
        assertThat(run.where("dle.status", "LEADER"))
                .containsExactly(result.leader().getAsInt());
        assertThat(run.where("dle.status", "FOLLOWER")).hasSize(size - 1);
        assertThat(run.where("collect.role", "FINAL")).hasSize(size);
        assertThat(cells).as("all contracted").hasSize(size);
        assertThat(Geometry.isConnected(cells)).isTrue();
    }

    private static RunResult assertFindsOuter(Run run) {
        Set<Cell> area = Geometry.area(Geometry.occupied(run.world));
        RunResult result = run.simulation.run();
        assertThat(result.problem()).isEmpty();
        for (int particle = 0; particle < run.world.size(); particle++) {
            for (int port = 0; port < 6; port++) {
                boolean outside = !area.contains(run.beyond(run.shape.cell(particle), particle, port));
                if (!run.is(particle, "obd.outer[" + port + "]", outside)) {
                    throw new AssertionError("particle " + particle + " mistook port " + port);
                }
            }
        }
        return result;
    }
}
