package org.hexswarm.lattice;

/** A point of the lattice in axial coordinates: q runs east, r south-east. */
public record Cell(int q, int r) {
    public Cell neighbor(int direction) {
        return new Cell(q + Direction.dq(direction), r + Direction.dr(direction));
    }

    /** The paper's grid distance. */
    public int distanceTo(Cell other) {
        int dq = q - other.q;
        int dr = r - other.r;
        return (Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) / 2;
    }

    @Override
    public String toString() {
        return "(" + q + ", " + r + ")";
    }
}
