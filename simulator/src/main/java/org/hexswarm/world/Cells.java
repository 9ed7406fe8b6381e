package org.hexswarm.world;

import java.util.Arrays;
import org.hexswarm.lattice.Tiles;

/** The {@link Occupant} of each cell of the endless lattice. */
final class Cells extends Tiles {
    private long[] occupants = new long[FIRST_INDEXES];

    long get(int index) {
        return occupants[index];
    }

    long beside(int index, int direction) {
        return get(findNeighbor(index, direction));
    }

    /** The index must come from {@code enter}, or be that of a cell that holds something. */
    void set(int index, long occupant) {
        occupants[index] = occupant;
    }

    @Override
    protected void growTo(int indexes) {
        occupants = Arrays.copyOf(occupants, indexes);
    }
}
