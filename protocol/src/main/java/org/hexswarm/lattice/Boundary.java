package org.hexswarm.lattice;

/** One boundary of a shape: a closed line of sides, each between a particle and an empty cell. */
public final class Boundary {
    /** Is shown the sides of a boundary in order. */
    public interface Visitor {
        void side(int particle, int direction);
    }

    private Boundary() {}

    /** Goes once round from a side that faces an empty cell: clockwise, if that cell is outside the piece. */
    public static void walk(Shape shape, int firstParticle, int firstDirection, Visitor visitor) {
        int particle = firstParticle;
        int direction = firstDirection;
        do {
            visitor.side(particle, direction);
            int next = shape.neighbor(particle, Direction.wrap(direction + 1));
            // A neighbour in the way touches the same empty cell, one turn back.
            particle = next == Shape.EMPTY ? particle : next;
            direction = Direction.wrap(next == Shape.EMPTY ? direction + 1 : direction - 1);
        } while (particle != firstParticle || direction != firstDirection);
    }

    /** Goes once round the outside of a connected shape. */
    public static void walkOuter(Shape shape, Visitor visitor) {
        int easternmost = 0;
        for (int particle = 1; particle < shape.size(); particle++) {
            if (shape.q(particle) > shape.q(easternmost)) {
                easternmost = particle;
            }
        }
        walk(shape, easternmost, 0, visitor);
    }
}
