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

    // By hand: the generated pair is slow to link in a short run, and its hash collides along diagonals.

    @Override
    public boolean equals(Object other) {
        return other instanceof Cell cell && q == cell.q && r == cell.r;
    }

    @Override
    public int hashCode() {
        return q * 0x9E3779B1 + r * 0x85EBCA6B;
    }

    @Override
    public String toString() {
        return "(" + q + ", " + r + ")";
    }
}
