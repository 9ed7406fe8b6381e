package org.hexswarm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hexswarm.lattice.Cell;
import org.hexswarm.run.RunResult;
import org.hexswarm.schedule.Policy;
import org.hexswarm.shape.file.Shapes;
import org.junit.jupiter.api.Test;

/** What the paper proves of Collect. */
class CollectTest {
    @Test
    void reconnectsASwarmThatDleReallyDisconnected() {
        Run run = new Run("dle-collect", Shapes.load("ring:8", 1), "ring:8", Policy.PERMUTATION, 1);
        List<Boolean> connectedOnceElected = new ArrayList<>();
        run.finish(actor -> {
            if (connectedOnceElected.isEmpty() && run.is(actor, "dle.status", "LEADER")) {
                connectedOnceElected.add(Geometry.isConnected(Geometry.occupied(run.world)));
            }
        });
        assertThat(connectedOnceElected).containsExactly(false);
        assertThat(Geometry.isConnected(Geometry.occupied(run.world))).isTrue();
    }

    @Test
    void theStemDoublesEachPhaseUntilItReachesTheOutermostRing() {
        Run.onPolyhexes("dle-collect", 5, run -> new Phases(run).check());
        List<String> shapes = List.of("hexagon:5", "ring:6", "rings:4", "line:21", "spiral:40", "blob:80");
        Run.onShapes("dle-collect", shapes, 2, run -> new Phases(run).check());
    }

    /** Measures the stem whenever its leaf begins a phase. */
    private static final class Phases {
        private final Run run;
        private final List<Integer> stemSizes = new ArrayList<>();
        private Cell center;
        private List<Integer> rings;
        private boolean rotated = true;

        Phases(Run run) {
            this.run = run;
        }

        void check() {
            Set<Cell> start = Geometry.occupied(run.world);
            RunResult result = run.finish(this::observe);
            assertThat(result.problem()).isEmpty();

            int eccentricity = Geometry.eccentricity(center, start);
            List<Integer> expected = new ArrayList<>(List.of(1));
            for (int k = 1; k <= eccentricity; k = expected.get(expected.size() - 1)) {
                expected.add(Math.min(2 * k, eccentricity + 1));
            }
            assertThat(stemSizes).isEqualTo(expected);
            assertThat(rings()).as("each ring keeps its count").isEqualTo(rings);
            assertThat(result.rounds() - result.stages().get(0).endRound()).isLessThan(120L * (eccentricity + 1));
        }

        private void observe(int actor) {
            if (center == null && run.is(actor, "dle.status", "LEADER")) {
                center = run.world.head(actor);
                rings = rings();
            }
            rotated |= run.is(actor, "collect.primitive", "PRP_1");
            boolean leaf = run.is(actor, "collect.role", "STEM") && run.is(actor, "collect.leaf", true);
            if (rotated && leaf && run.is(actor, "collect.primitive", "OMP")) {
                rotated = false;
                List<Integer> stem = run.where("collect.role", "STEM");
                stemSizes.add(stem.size());
                assertThat(stem.stream().map(particle -> center.distanceTo(run.world.head(particle))))
                        .as("one stem particle on each ring from the centre")
                        .doesNotHaveDuplicates()
                        .allMatch(distance -> distance < stem.size());
            }
        }

        private List<Integer> rings() {
            return Geometry.occupied(run.world).stream()
                    .map(center::distanceTo)
                    .sorted()
                    .toList();
        }
    }
}
