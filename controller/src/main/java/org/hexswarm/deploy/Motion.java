package org.hexswarm.deploy;

import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Move;

/**
 * What one module's motors do in a step. A handover has two.
 *
 * @param earlier how many motions the module made before it in this run
 * @param partner whether the module is pushed or pulled
 * @param cell the one that the module takes or gives up
 * @param head where it ends, as does {@code tail}
 */
record Motion(int particle, int earlier, Move move, boolean partner, Cell cell, Cell head, Cell tail) {
    /** For a person who must finish it. */
    String destination() {
        return describePlace(head, tail);
    }

    static String describePlace(Cell head, Cell tail) {
        return head.equals(tail)
                ? "contracted at " + head
                : "expanded, with its head at " + head + " and its tail at " + tail;
    }
}
