package org.hexswarm.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Distinct cells in a fixed order, which gives the particles their ids. Each may have an orientation. */
public final class Shape {
    /** The orientation of a particle that leaves it to the seed. */
    public static final int UNORIENTED = -1;

    /** The id where there is no particle. */
    public static final int EMPTY = -1;

    public static final int MAX_PARTICLES = 4_000_000;

    /** On either side of 0. Sums of coordinates, and all that a swarm can add by moving, still fit an int. */
    public static final int MAX_COORDINATE = 100_000_000;

    /** Holds ids plus one. */
    private final Grid grid;

    private final int[] indexes;
    private final byte[] orientations;

    private Shape(Grid grid, int[] indexes, byte[] orientations) {
        this.grid = grid;
        this.indexes = indexes;
        this.orientations = orientations;
    }

    /** A repeated cell counts once. */
    public static Shape of(List<Cell> cells) {
        Builder builder = new Builder();
        cells.forEach(cell -> builder.add(cell.q(), cell.r(), UNORIENTED));
        return builder.build();
    }

    /** The same cells, with the orientation that a function gives for each id. */
    public Shape withOrientations(IntUnaryOperator orientation) {
        byte[] chosen = new byte[size()];
        for (int particle = 0; particle < chosen.length; particle++) {
            chosen[particle] = checked(orientation.applyAsInt(particle));
        }
        return new Shape(grid, indexes, chosen);
    }

    private static byte checked(int orientation) {
        if (orientation < UNORIENTED || orientation >= Direction.COUNT) {
            throw new IllegalArgumentException("an orientation of " + orientation);
        }
        return (byte) orientation;
    }

    public int size() {
        return indexes.length;
    }

    public int q(int particle) {
        return grid.q(indexes[particle]);
    }

    public int r(int particle) {
        return grid.r(indexes[particle]);
    }

    public Cell cell(int particle) {
        return grid.cell(indexes[particle]);
    }

    public int orientation(int particle) {
        return orientations[particle];
    }

    public int particleAt(int q, int r) {
        return grid.get(grid.find(q, r)) - 1;
    }

    /** The particle next to another in a direction of the lattice, or {@link #EMPTY}. */
    public int neighbor(int particle, int direction) {
        return grid.get(grid.findNeighbor(indexes[particle], direction)) - 1;
    }

    /** Collects cells for one shape. */
    public static final class Builder {
        private final Grid grid = new Grid();
        private int[] indexes = new int[16];
        private byte[] orientations = new byte[16];
        private int size;

        /** Returns false, and adds nothing, if the cell is already there. */
        public boolean add(int q, int r, int orientation) {
            int index = grid.enter(q, r);
            if (grid.get(index) != 0) {
                return false;
            }
            if (size == indexes.length) {
                indexes = Arrays.copyOf(indexes, 2 * size);
                orientations = Arrays.copyOf(orientations, 2 * size);
            }
            indexes[size] = index;
            orientations[size] = checked(orientation);
            grid.set(index, ++size);
            return true;
        }

        public boolean contains(int q, int r) {
            return grid.get(grid.find(q, r)) != 0;
        }

        public int size() {
            return size;
        }

        /** The builder must not be used afterwards. */
        public Shape build() {
            return new Shape(grid, Arrays.copyOf(indexes, size), Arrays.copyOf(orientations, size));
        }
    }
}
