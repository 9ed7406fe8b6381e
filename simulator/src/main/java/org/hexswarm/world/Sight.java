package org.hexswarm.world;

import org.hexswarm.lattice.Direction;

/**
 * What a particle can sense across an edge, apart from a state. The low bits are a <em>code</em> for what lies there, and how.
 * Above them is the back port. Both stay the same if the lattice is turned.
 */
final class Sight {
    static final int CODE_BITS = 4;
    static final int CODE_MASK = (1 << CODE_BITS) - 1;
    static final int PORT_BITS = 3;

    private static final int EMPTY = 0;
    private static final int OBJECT = 1;
    private static final int CONTRACTED = 2;

    // To these is added the angle between the edge and the heading.
    private static final int HEAD = 3;
    private static final int TAIL = HEAD + Direction.COUNT;

    private static final int INDEX_MASK = (1 << (Occupant.POSE_BITS + PORT_BITS)) - 1;

    /** Looking one up takes a quarter of the instructions that working it out does, and no branch. */
    private static final byte[] SIGHTS = new byte[INDEX_MASK + 1];

    static {
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            SIGHTS[indexOf(Occupant.NOBODY, direction)] = EMPTY;
            SIGHTS[indexOf(Occupant.OBJECT, direction)] = OBJECT;
            for (int orientation = 0; orientation < Direction.COUNT; orientation++) {
                tabulateParticles(direction, orientation);
            }
        }
    }

    private Sight() {}

    private static void tabulateParticles(int direction, int orientation) {
        long contracted = Occupant.of(0, orientation);
        int backPort = Direction.turnBack(Direction.opposite(direction), orientation) << CODE_BITS;
        SIGHTS[indexOf(contracted, direction)] = (byte) (backPort | CONTRACTED);
        for (int heading = 0; heading < Direction.COUNT; heading++) {
            long head = Occupant.asHead(contracted, heading);
            int angle = Direction.turnBack(heading, direction);
            SIGHTS[indexOf(head, direction)] = (byte) (backPort | (HEAD + angle));
            SIGHTS[indexOf(Occupant.asTail(head), direction)] = (byte) (backPort | (TAIL + angle));
        }
    }

    /** Of a cell that lies in a direction. */
    static int of(long occupant, int direction) {
        return SIGHTS[indexOf(occupant, direction) & INDEX_MASK];
    }

    static int code(int sight) {
        return sight & CODE_MASK;
    }

    static int backPort(int sight) {
        return sight >> CODE_BITS;
    }

    private static int indexOf(long occupant, int direction) {
        return Occupant.pose(occupant) << PORT_BITS | direction;
    }
}
