package org.hexswarm.lattice;

/** Which sides of a connected shape face the outside, found by one walk round it. */
public final class OuterFace {
    private static final int EAST = 0;

    /** For each particle, a bit for each direction. */
    private final byte[] sides;

    public OuterFace(Shape shape) {
        sides = new byte[shape.size()];
        int particle = 0;
        for (int other = 1; other < shape.size(); other++) {
            if (shape.q(other) > shape.q(particle)) {
                particle = other;
            }
        }
        int direction = EAST;
        while (!faces(particle, direction)) {
            sides[particle] |= (byte) (1 << direction);
            int next = shape.neighbor(particle, Direction.wrap(direction + 1));
            // A neighbour in the way touches the same empty cell, one turn back.
            particle = next == Shape.EMPTY ? particle : next;
            direction = Direction.wrap(next == Shape.EMPTY ? direction + 1 : direction - 1);
        }
    }

    public boolean faces(int particle, int direction) {
        return (sides[particle] >> direction & 1) != 0;
    }

    /** The paper's {@code outer}, as a bit for each port of a particle with the given orientation. */
    public int ports(int particle, int orientation) {
        int twice = sides[particle] << Direction.COUNT | sides[particle];
        return twice >> orientation & ((1 << Direction.COUNT) - 1);
    }
}
