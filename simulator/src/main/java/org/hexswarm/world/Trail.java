package org.hexswarm.world;

/** In which order an activation first looked at its edges and drew, and whose back ports it asked for. */
final class Trail {
    /** Later ones are only counted. */
    static final int MAX_DRAWS = 8;

    private static final int EDGE_BITS = 4;

    private final int[] bounds = new int[MAX_DRAWS];
    private final int[] outcomes = new int[MAX_DRAWS];
    private final int[] edgesBefore = new int[MAX_DRAWS];
    private int draws;
    private int backPorts;

    /** The latest edge is lowest. What earlier activations left lies above all of this one's. */
    private long looks;

    void clear() {
        draws = 0;
        backPorts = 0;
    }

    void looked(int edge) {
        looks = looks << EDGE_BITS | edge;
    }

    void askedBackPort(int edge) {
        backPorts |= 1 << edge;
    }

    void drew(int bound, int outcome, int edgesSeen) {
        if (draws < MAX_DRAWS) {
            bounds[draws] = bound;
            outcomes[draws] = outcome;
            edgesBefore[draws] = edgesSeen;
        }
        draws++;
    }

    int draws() {
        return draws;
    }

    int bound(int draw) {
        return bounds[draw];
    }

    int outcome(int draw) {
        return outcomes[draw];
    }

    int edgesBefore(int draw) {
        return edgesBefore[draw];
    }

    int backPorts() {
        return backPorts;
    }

    /** Some edges that it looked at, less the last of them. */
    int withoutLatest(int edges) {
        long rest = looks;
        while ((edges >> (rest & ((1 << EDGE_BITS) - 1)) & 1) == 0) {
            rest >>>= EDGE_BITS;
        }
        return edges & ~(1 << (rest & ((1 << EDGE_BITS) - 1)));
    }
}
