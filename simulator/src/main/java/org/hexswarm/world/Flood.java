package org.hexswarm.world;

import org.hexswarm.lattice.Direction;

/** A breadth-first search through a world's particles, which can be started again and again with no allocation. */
final class Flood {
    private final World world;
    private final Cells cells;

    /** 1 or 0, by id plus one. {@link World#NONE} comes first, and always counts as reached. */
    private final byte[] reached;

    /** Those that were reached, in order. The first {@link #spread} have had their neighbours added. */
    private final int[] queue;

    private int size;
    private int spread;

    Flood(World world) {
        this.world = world;
        this.cells = world.cells();
        this.reached = new byte[world.size() + 1];
        this.queue = new int[world.size() + 1];
        reached[0] = 1;
    }

    void clear() {
        while (size > 0) {
            reached[queue[--size] + 1] = 0;
        }
        spread = 0;
    }

    /** Ignores {@link World#NONE}, and a particle that was reached before. */
    void add(int particle) {
        // Without a branch, which could not be predicted.
        queue[size] = particle;
        size += 1 - reached[particle + 1];
        reached[particle + 1] = 1;
    }

    void addAround(int cell) {
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            add(Occupant.particle(cells.beside(cell, direction)));
        }
    }

    void addNeighbors(int particle) {
        addAround(world.headIndex(particle));
        if (world.isExpanded(particle)) {
            addAround(world.tailIndex(particle));
        }
    }

    /** Spreads only as far as it must to tell. */
    boolean reaches(int particle) {
        while (reached[particle + 1] == 0 && spread < size) {
            addNeighbors(queue[spread++]);
        }
        return reached[particle + 1] == 1;
    }

    /** Counts the connected pieces of all occupied cells, or of the tails alone. */
    int pieces(boolean tailsOnly) {
        clear();
        int pieces = 0;
        for (int first = 0; first < world.size(); first++) {
            pieces += 1 - reached[first + 1];
            add(first);
            while (spread < size) {
                if (tailsOnly) {
                    addTailsAround(world.tailIndex(queue[spread++]));
                } else {
                    addNeighbors(queue[spread++]);
                }
            }
        }
        return pieces;
    }

    private void addTailsAround(int cell) {
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            add(world.tailBeside(cell, direction));
        }
    }

    int size() {
        return size;
    }

    int get(int index) {
        return queue[index];
    }
}
