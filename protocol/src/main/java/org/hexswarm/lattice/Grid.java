package org.hexswarm.lattice;

import java.util.Arrays;

/** An int for each cell of the endless lattice, 0 until set. */
public final class Grid extends Tiles {
    private int[] values = new int[FIRST_INDEXES];

    public int get(int index) {
        return values[index];
    }

    /** The index must come from {@code enter}, or be that of a cell that holds something. */
    public void set(int index, int value) {
        values[index] = value;
    }

    @Override
    protected void growTo(int indexes) {
        values = Arrays.copyOf(values, indexes);
    }
}
