package org.hexswarm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.run.RunResult;
import org.junit.jupiter.api.Test;

/** What the paper proves of DLE. */
class DleTest {
    private static final List<String> SHAPES =
            List.of("ring:1", "ring:4", "rings:4", "hexagon:4", "line:12", "spiral:30", "comb:30", "blob:70");

    @Test
    void keepsItsFourInvariantsAtEveryStep() {
        Run.onPolyhexes("dle", 5, DleTest::assertInvariants);
        Run.onShapes("dle", SHAPES, 1, DleTest::assertInvariants);
    }

    private static void assertInvariants(Run run) {
        // S_e as the paper defines it: a point leaves when its particle becomes a follower or walks on.
        Set<Cell> eligible = Geometry.area(Geometry.occupied(run.world));
        Set<Integer> followers = new HashSet<>();
        RunResult result = run.finish(actor -> {
            if (run.world.isExpanded(actor) || (run.is(actor, "dle.status", "FOLLOWER") && followers.add(actor))) {
                assertThat(eligible.remove(run.world.tail(actor))).isTrue();
                assertThat(Geometry.isConnected(eligible)).isTrue();
                assertThat(Geometry.area(eligible)).as("no holes").hasSameSizeAs(eligible);
            }
            Set<Cell> occupied = Geometry.occupied(run.world);
            assertThat(eligible)
                    .as("the boundary is occupied")
                    .allMatch(cell -> occupied.contains(cell) || eligible.containsAll(Geometry.around(cell)));
            for (int particle = 0; particle < run.world.size(); particle++) {
                assertConsistent(run, particle, eligible);
            }
        });
        assertThat(eligible).containsExactly(run.world.head(result.leader().getAsInt()));
    }

    private static void assertConsistent(Run run, int particle, Set<Cell> eligible) {
        Cell head = run.world.head(particle);
        if (run.world.isExpanded(particle)) {
            assertThat(eligible.contains(head) && !eligible.contains(run.world.tail(particle)))
                    .isTrue();
        }
        boolean started = run.is(particle, "dle.started", true);
        for (int port = 0; port < 6; port++) {
            // Until its first activation, a particle has yet to take in its input.
            boolean believed = run.is(particle, "dle.eligible[" + port + "]", true)
                    && (started || run.is(particle, "outer[" + port + "]", false));
            if (believed != eligible.contains(run.beyond(head, particle, port))) {
                throw new AssertionError("particle " + particle + " is inconsistent at port " + port);
            }
        }
    }

    @Test
    void electsWithinSixTimesTheAreaDiameterAndLeavesBreadcrumbs() {
        Run.onPolyhexes("dle", 6, DleTest::assertBoundAndBreadcrumbs);
        Run.onShapes("dle", SHAPES, 3, DleTest::assertBoundAndBreadcrumbs);
        Run.onShapes("dle", List.of("ring:9", "blob:250"), 1, DleTest::assertBoundAndBreadcrumbs);
    }

    private static void assertBoundAndBreadcrumbs(Run run) {
        Set<Cell> start = Geometry.occupied(run.world);
        Set<Cell> area = Geometry.area(start);
        RunResult result = run.simulation.run();
        assertThat(result.problem()).isEmpty();
        assertThat(result.stages().get(0).endRound()).isLessThanOrEqualTo(6L * Geometry.diameter(area) + 2);
        assertThat(result.moves()).as("two for each hole point").isEqualTo(2L * (area.size() - start.size()));

        Cell leader = run.world.head(result.leader().getAsInt());
        assertThat(Geometry.occupied(run.world).stream().map(leader::distanceTo).collect(Collectors.toSet()))
                .isEqualTo(IntStream.rangeClosed(0, Geometry.eccentricity(leader, start))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    @Test
    void theConnectedVariantIsConnectedAfterEveryActivation() {
        Run.onShapes("dle-connected", List.of("ring:3", "ring:7", "rings:5", "blob:90"), 2, run -> {
            RunResult result = run.finish(actor -> assertThat(Geometry.isConnected(Geometry.occupied(run.world)))
                    .isTrue());
            assertThat(result.problem()).isEmpty();
            assertThat(run.where("dle.status", "LEADER")).hasSize(1);
        });
    }
}
