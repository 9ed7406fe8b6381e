package org.hexswarm.world;

/**
 * What the world holds for a cell, packed into one long so that sensing and waking cost one load. From the lowest bit:
 * the particle's orientation, whether this is its tail, its heading, the sides from which sleepers watch the cell, the
 * number of its {@linkplain States state}, and its id.
 */
final class Occupant {
    static final long NOBODY = 0;

    /** Nobody, with an orientation that no particle has. */
    static final long OBJECT = 7;

    /** Of all that lies below the watchers. */
    static final int POSE_BITS = 7;

    private static final int DIRECTION_MASK = 7;
    private static final long TAIL = 1 << 3;
    private static final int HEADING_SHIFT = 4;

    /** Added to a heading, so that nobody differs from a contracted particle. */
    private static final int HEADING_BIAS = 2;

    private static final long WATCHERS_MASK = 0x3F << POSE_BITS;
    private static final int NUMBER_SHIFT = 16;
    private static final long NUMBER_MASK = (long) StateNumbers.MAX << NUMBER_SHIFT;
    private static final int ID_SHIFT = 32;

    private Occupant() {}

    /** A contracted particle whose state has no number. */
    static long of(int particle, int orientation) {
        return asHead((particle + 1L) << ID_SHIFT | orientation, World.NONE);
    }

    /** The same particle's head, as a contracted one's only cell is. It has no watchers. */
    static long asHead(long occupant, int heading) {
        long kept = -1L << NUMBER_SHIFT | DIRECTION_MASK;
        return (occupant & kept) | (heading + HEADING_BIAS) << HEADING_SHIFT;
    }

    static long asTail(long head) {
        return head | TAIL;
    }

    /** -1 for an empty cell or an object. */
    static int particle(long occupant) {
        return (int) (occupant >>> ID_SHIFT) - 1;
    }

    /** For counting without a branch. */
    static int oneIfParticle(long occupant) {
        return ~particle(occupant) >>> 31;
    }

    static int orientation(long occupant) {
        return (int) occupant & DIRECTION_MASK;
    }

    /** Of a particle. */
    static int heading(long occupant) {
        return ((int) occupant >> HEADING_SHIFT & DIRECTION_MASK) - HEADING_BIAS;
    }

    static boolean isExpanded(long occupant) {
        return heading(occupant) >= 0;
    }

    static boolean isObject(long occupant) {
        return orientation(occupant) == OBJECT;
    }

    static boolean isTail(long occupant) {
        return (occupant & TAIL) != 0;
    }

    /** What lies how in the cell, as a small number. */
    static int pose(long occupant) {
        return (int) occupant & ((1 << POSE_BITS) - 1);
    }

    static int number(long occupant) {
        return (int) occupant >>> NUMBER_SHIFT;
    }

    static long withNumber(long occupant, int number) {
        return (occupant & ~NUMBER_MASK) | number << NUMBER_SHIFT;
    }

    /** Keeps the watchers. */
    static long replace(long occupant, long newcomer) {
        return (occupant & WATCHERS_MASK) | newcomer;
    }

    /** A bit for each direction. */
    static int watchers(long occupant) {
        return (int) (occupant & WATCHERS_MASK) >> POSE_BITS;
    }

    static long watchedFrom(long occupant, int direction) {
        return occupant | 1 << (direction + POSE_BITS);
    }

    static long unwatched(long occupant) {
        return occupant & ~WATCHERS_MASK;
    }
}
