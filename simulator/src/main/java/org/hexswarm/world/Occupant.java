package org.hexswarm.world;

/**
 * What the world's grid holds for a cell, packed into one int so that sensing and waking cost one load: the particle's
 * id, which end of it is there, and the sides from which sleepers are watching the cell.
 */
final class Occupant {
    static final int EMPTY = 0;
    static final int CONTRACTED = 1;
    static final int HEAD = 2;
    static final int TAIL = 3;

    private static final int END_MASK = 3;
    private static final int WATCHERS_SHIFT = 2;
    private static final int WATCHERS_MASK = 0x3F << WATCHERS_SHIFT;
    private static final int ID_SHIFT = 8;

    private Occupant() {}

    /** -1 for an empty cell. */
    static int particle(int occupant) {
        return (occupant >>> ID_SHIFT) - 1;
    }

    static int end(int occupant) {
        return occupant & END_MASK;
    }

    /** Keeps the watchers. */
    static int replace(int occupant, int particle, int end) {
        return (particle + 1) << ID_SHIFT | (occupant & WATCHERS_MASK) | end;
    }

    /** A bit for each direction. */
    static int watchers(int occupant) {
        return (occupant & WATCHERS_MASK) >> WATCHERS_SHIFT;
    }

    static int watchedFrom(int occupant, int direction) {
        return occupant | 1 << (direction + WATCHERS_SHIFT);
    }

    static int unwatched(int occupant) {
        return occupant & ~WATCHERS_MASK;
    }
}
