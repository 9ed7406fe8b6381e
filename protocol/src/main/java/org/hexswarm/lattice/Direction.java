package org.hexswarm.lattice;

/** The six directions, numbered clockwise from east. They are plain ints, as the hot loops need them. */
public final class Direction {
    public static final int COUNT = 6;

    private static final int[] DQ = {1, 0, -1, -1, 0, 1};
    private static final int[] DR = {0, 1, 1, 0, -1, -1};

    /** 0 to 5 round and round, three bits each. */
    private static final long ROUNDS = 0_543210_543210_543210L;

    private Direction() {}

    public static int dq(int direction) {
        return DQ[direction];
    }

    public static int dr(int direction) {
        return DR[direction];
    }

    /** Any number of clockwise turns as a direction or port, 0 to 5. */
    public static int wrap(int turns) {
        return turnBack(turns % COUNT, 0);
    }

    /** Clockwise by 0 to 5 turns: the direction of a port, given the particle's orientation. */
    public static int turn(int direction, int turns) {
        return turnBack(direction + turns, COUNT);
    }

    /** The direction of a port of the head, 0 to 5, or of the tail, 6 to 11. */
    public static int ofEdge(int orientation, int edge) {
        return (int) (ROUNDS >>> (3 * (orientation + edge))) & 7;
    }

    /** Anticlockwise by 0 to 5 turns: the port of a direction, given the particle's orientation. */
    public static int turnBack(int direction, int turns) {
        int turned = direction - turns;
        // Without a branch: orientations are random, so none could be predicted.
        return turned + (turned >> 31 & COUNT);
    }

    public static int opposite(int direction) {
        return turnBack(direction, COUNT / 2);
    }
}
