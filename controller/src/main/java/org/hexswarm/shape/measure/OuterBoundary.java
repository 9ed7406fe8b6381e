package org.hexswarm.shape.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hexswarm.lattice.Boundary;
import org.hexswarm.lattice.Shape;

/** Counts the particles that touch the outside, of a shape whose pieces may lie in one another's holes. */
final class OuterBoundary {
    private static final int EAST = 0;
    private static final int WEST = 3;

    private OuterBoundary() {}

    /**
     * Goes from east to west. An eastern side is outside if it looks along its row at nothing, or at a side that is
     * outside; and then so is its whole boundary.
     */
    static int size(Shape shape) {
        byte[] outside = new byte[shape.size()];
        Map<Integer, Integer> lastInRow = new HashMap<>();
        for (long key : fromEastToWest(shape)) {
            int particle = (int) key;
            Integer opposite = lastInRow.put(shape.r(particle), particle);
            if (!has(outside[particle], EAST) && (opposite == null || has(outside[opposite], WEST))) {
                Boundary.walk(shape, particle, EAST, (owner, side) -> outside[owner] |= (byte) (1 << side));
            }
        }
        int count = 0;
        for (byte sides : outside) {
            count += sides == 0 ? 0 : 1;
        }
        return count;
    }

    private static boolean has(byte sides, int direction) {
        return (sides >> direction & 1) != 0;
    }

    /** The ids are the low halves. */
    private static long[] fromEastToWest(Shape shape) {
        long[] keys = new long[shape.size()];
        Arrays.setAll(keys, particle -> (long) -shape.q(particle) << Integer.SIZE | particle);
        Arrays.sort(keys);
        return keys;
    }
}
