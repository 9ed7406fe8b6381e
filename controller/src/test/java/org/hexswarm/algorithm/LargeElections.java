package org.hexswarm.algorithm;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The election's oracles on thousands of particles. It takes minutes, so only {@code scripts/check-campaign} runs it. */
class LargeElections {
    @Test
    void electsOnEveryFamily() {
        List<String> shapes = List.of(
                "hexagon:36",
                "ring:200",
                "rings:36",
                "triangle:80",
                "spiral:2000",
                "comb:2500",
                "blob:2000",
                "blob:4000");
        Run.onShapes("election", shapes, 1, ElectionTest::assertElects);
    }
}
