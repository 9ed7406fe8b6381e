package org.hexswarm.world;

import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Move;

/**
 * What an activation did, packed into a positive long: its move's code plus one, and above that its <em>writes</em>. Each
 * write is an edge, and the number of the new state beyond it.
 */
final class Effect {
    /** In place of an edge. */
    static final int OWN = 2 * Direction.COUNT;

    static final int MAX_WRITES = 3;
    static final int WRITE_BITS = 4 + StateNumbers.BITS;

    private static final int MOVE_BITS = 6;

    private Effect() {}

    static long of(Move move) {
        return move.code() + 1L;
    }

    static long withWrite(long effect, int index, int edge, int number) {
        return effect | (long) (edge << StateNumbers.BITS | number) << (MOVE_BITS + index * WRITE_BITS);
    }

    static Move move(long effect) {
        return Move.fromCode(((int) effect & ((1 << MOVE_BITS) - 1)) - 1);
    }

    /** The first is lowest, and none is 0. */
    static long writes(long effect) {
        return effect >>> MOVE_BITS;
    }

    /** Of the lowest write. */
    static int edge(long writes) {
        return ((int) writes & ((1 << WRITE_BITS) - 1)) >>> StateNumbers.BITS;
    }

    /** Of the lowest write. */
    static int number(long writes) {
        return (int) writes & StateNumbers.MAX;
    }
}
