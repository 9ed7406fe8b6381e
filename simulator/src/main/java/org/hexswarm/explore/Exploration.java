package org.hexswarm.explore;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Direction;
import org.hexswarm.run.Start;

/**
 * What came of trying every interleaving from one start.
 *
 * @param configurations how many distinct ones were reached
 */
public record Exploration(int configurations, Optional<Failure> failure) {
    /**
     * Particles have no identity, so the first search does not tell alike ones apart, which saves most of the work. Traces
     * and fairness speak of particular particles, so a failure or a cycle calls for a second search that does.
     *
     * @throws TooLargeException if memory runs out first
     */
    public static Exploration of(Start start, long maxBytes) {
        return cleanWithoutIds(start, maxBytes).orElseGet(() -> withIds(start, maxBytes));
    }

    private static Optional<Exploration> cleanWithoutIds(Start start, long maxBytes) {
        Search search =
                new Search(start, ids(start).map(id -> kindOf(start, id)).toArray(), maxBytes);
        boolean clean = search.run().isEmpty() && !search.hasCycle();
        return clean ? Optional.of(new Exploration(search.configurations(), Optional.empty())) : Optional.empty();
    }

    private static Exploration withIds(Start start, long maxBytes) {
        Search search = new Search(start, ids(start).toArray(), maxBytes);
        Optional<Failure> failure = search.run().or(search::fairCycle);
        return new Exploration(search.configurations(), failure);
    }

    /** All that matters about a particle beside its place and state. */
    private static int kindOf(Start start, int particle) {
        boolean mustFindOuter = start.program().description().getGoal().hasOuterOutput();
        return start.shape().orientation(particle) + (mustFindOuter ? Direction.COUNT * start.outerPorts(particle) : 0);
    }

    private static IntStream ids(Start start) {
        return IntStream.range(0, start.shape().size());
    }
}
