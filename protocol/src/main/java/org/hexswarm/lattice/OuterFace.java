package org.hexswarm.lattice;

/** Which sides of a connected shape face the outside, found by one walk round it. */
public final class OuterFace {
    /** For each particle, a bit for each direction. */
    private final byte[] sides;

    public OuterFace(Shape shape) {
        sides = new byte[shape.size()];
        Boundary.walkOuter(shape, (particle, direction) -> sides[particle] |= (byte) (1 << direction));
    }

    /** The paper's {@code outer}, as a bit for each port of a particle with the given orientation. */
    public int ports(int particle, int orientation) {
        int twice = sides[particle] << Direction.COUNT | sides[particle];
        return twice >> orientation & ((1 << Direction.COUNT) - 1);
    }
}
