package org.hexswarm.world;

import org.hexswarm.lattice.Direction;

/**
 * What {@link Transitions} must find out next, packed into a negative long: how a draw falls, or what lies beyond some
 * edges of one end of a particle. The answer is a long too.
 *
 * <p>From the lowest bit: the edges, those of them whose neighbours' states matter, and those whose back ports do. A
 * draw has no edges, and its bound in place of the rest. Above that is an id, which tells the question from all others.
 */
final class Question {
    private static final int EDGES = 2 * Direction.COUNT;
    private static final int EDGE_MASK = (1 << EDGES) - 1;
    private static final int HEAD_EDGES = (1 << Direction.COUNT) - 1;
    private static final int ID_SHIFT = 3 * EDGES;
    private static final long CONTENT_MASK = (1L << ID_SHIFT) - 1;

    /** An answer has a code for each port, and above them the back ports and state numbers of so many neighbours. */
    private static final int MAX_STATES = 2;

    private static final int DETAIL_BITS = Sight.PORT_BITS + StateNumbers.BITS;

    private Question() {}

    static boolean is(long step) {
        return step < 0;
    }

    static long ofDraw(int bound) {
        return Long.MIN_VALUE | (long) bound << EDGES;
    }

    /** A neighbour whose back port matters is asked for its state too. */
    static long of(int edges, int states, int backPorts) {
        long detailed = (states | backPorts) & edges;
        return Long.MIN_VALUE | (long) (backPorts & edges) << (2 * EDGES) | detailed << EDGES | edges;
    }

    static long withId(long question, int id) {
        return question | (long) id << ID_SHIFT;
    }

    static int id(long question) {
        return (int) ((question & Long.MAX_VALUE) >>> ID_SHIFT);
    }

    /** Whether a step is this question, under any id. */
    static boolean asksTheSame(long step, long question) {
        return is(step) && ((step ^ question) & CONTENT_MASK) == 0;
    }

    static int edges(long question) {
        return (int) question & EDGE_MASK;
    }

    static int states(long question) {
        return (int) (question >>> EDGES) & EDGE_MASK;
    }

    static int backPorts(long question) {
        return (int) (question >>> (2 * EDGES)) & EDGE_MASK;
    }

    static boolean canBeAnswered(long question) {
        boolean hasOneEnd = edges(question) <= HEAD_EDGES || (edges(question) & HEAD_EDGES) == 0;
        return hasOneEnd && Integer.bitCount(states(question)) <= MAX_STATES;
    }

    /** It looks or draws, as the program would. */
    static long answer(long question, Surroundings around) {
        int edges = edges(question);
        if (edges == 0) {
            return around.draw((int) ((question & CONTENT_MASK) >>> EDGES));
        }
        int first = states(question);
        around.assumeSeen(edges, first);
        int second = first & (first - 1);
        long answer = edges == first ? 0 : around.codes(edges & ~first);
        // Not a loop: for two turns at most, setting one up would cost as much as the work.
        if (first != 0) {
            answer |= detail(question, first, around, Layouts.RING_BITS);
        }
        if (second != 0) {
            answer |= detail(question, second, around, Layouts.RING_BITS + DETAIL_BITS);
        }
        return answer;
    }

    /** For the lowest of some edges: its code in its place, and its back port and state's number at a shift. */
    private static long detail(long question, int edges, Surroundings around, int shift) {
        int edge = Integer.numberOfTrailingZeros(edges);
        long occupant = around.find(edge);
        int sight = Sight.of(occupant, around.directionOf(edge));
        int backPort = Sight.backPort(sight) & -(backPorts(question) >> edge & 1);
        long detail = (long) Occupant.number(occupant) << Sight.PORT_BITS | backPort;
        return detail << shift | Sight.code(sight) << (Direction.ofEdge(0, edge) * Sight.CODE_BITS);
    }
}
