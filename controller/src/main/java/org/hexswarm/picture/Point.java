package org.hexswarm.picture;

import org.hexswarm.lattice.Cell;

/** A point of the page: x runs right, y down, and the centres of neighbouring cells are 1 apart. */
public record Point(double x, double y) {
    private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

    /** From the centre of a cell to its corners. */
    public static final double CELL_RADIUS = 1 / Math.sqrt(3);

    public static Point centerOf(Cell cell) {
        return new Point(cell.q() + cell.r() / 2.0, cell.r() * ROW_HEIGHT);
    }

    /** The point at a distance in a direction of the lattice. Halves of a direction lead to the corners of a cell. */
    public Point toward(double direction, double distance) {
        double angle = direction * Math.PI / 3;
        return new Point(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
    }
}
