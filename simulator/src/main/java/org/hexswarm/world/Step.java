package org.hexswarm.world;

import java.util.Comparator;
import java.util.List;
import org.hexswarm.lattice.Move;
import org.hexswarm.program.State;

/**
 * What one activation did, as a value.
 *
 * @param round counts from 1
 * @param writes only the states that changed, by rising id
 */
public record Step(long round, int particle, List<Write> writes, Move move) {
    /** A particle's whole new state. */
    public record Write(int particle, State state) {}

    public Step {
        writes = writes.size() < 2
                ? List.copyOf(writes)
                : writes.stream()
                        .sorted(Comparator.comparingInt(Write::particle))
                        .toList();
    }

    public boolean isIdle() {
        return writes.isEmpty() && move.isNone();
    }
}
