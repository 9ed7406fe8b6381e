package org.hexswarm.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hexswarm.error.BadInputException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;
import org.hexswarm.text.Words;

/** Families of connected shapes, each with one size. The order of the cells gives the ids, so it must never change. */
public enum Generator {
    /** Solid; the size is the radius. */
    HEXAGON,
    /** One cell thick; the size is the radius. */
    RING,
    /** Rings at every second radius up to the size, each joined to the next by a bridge of one cell. */
    RINGS,
    /** Solid; the size is the length of a side. */
    TRIANGLE,
    /** Running east; the size is the number of particles, here and below. */
    LINE,
    /** One arm, with a gap of one cell between its turns. */
    SPIRAL,
    /** A spine with a tooth at every second cell, about as wide as it is tall. */
    COMB,
    /** Random, with holes. */
    BLOB;

    private static final int SOUTH_WEST = 2;

    public static List<String> names() {
        return Arrays.stream(values()).map(Generator::toString).toList();
    }

    /** In any letter case. */
    public static Generator named(String name) {
        int index = names().indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    "there is no generator " + Words.quote(name) + "; " + Words.advice(name, names()));
        }
        return values()[index];
    }

    /**
     * Only a blob depends on the seed.
     *
     * @throws BadInputException if the shape would be empty or too large
     */
    public Shape generate(int size, long seed) {
        requireSize(size);
        Shape.Builder shape = new Shape.Builder();
        switch (this) {
            case HEXAGON -> hexagon(shape, size);
            case RING -> ring(shape, size);
            case RINGS -> rings(shape, size);
            case TRIANGLE -> triangle(shape, size);
            case LINE -> row(shape, 0, 0, size);
            case SPIRAL -> spiral(shape, size);
            case COMB -> comb(shape, size);
            case BLOB -> new Blob(shape, seed).grow(size);
        }
        return shape.build();
    }

    /** How many particles a size gives, without making them. */
    public long particles(int size) {
        long n = Math.min(size, Shape.MAX_PARTICLES + 1);
        long inner = n / 2;
        return switch (this) {
            case HEXAGON -> 3 * n * (n + 1) + 1;
            case RING -> Math.max(1, 6 * n);
            case RINGS -> 6 * (inner + 1) * (n - inner) + inner + (n + 1) % 2;
            case TRIANGLE -> n * (n + 1) / 2;
            case LINE, SPIRAL, COMB, BLOB -> n;
        };
    }

    private void requireSize(int size) {
        if (size < 0) {
            throw new BadInputException(this + ":" + size + " has a negative size");
        }
        if (particles(size) == 0) {
            throw new BadInputException(this + ":" + size + " is empty: a shape needs at least one particle");
        }
        if (particles(size) > Shape.MAX_PARTICLES) {
            throw new BadInputException(
                    "that " + this + " is past the limit of " + Words.count(Shape.MAX_PARTICLES, "particle"));
        }
    }

    private static void hexagon(Shape.Builder shape, int radius) {
        for (int r = -radius; r <= radius; r++) {
            row(shape, Math.max(-radius, -radius - r), r, 2 * radius + 1 - Math.abs(r));
        }
    }

    private static void triangle(Shape.Builder shape, int side) {
        for (int r = 0; r < side; r++) {
            row(shape, -r, r, r + 1);
        }
    }

    private static void row(Shape.Builder shape, int firstQ, int r, int length) {
        for (int q = firstQ; q < firstQ + length; q++) {
            shape.add(q, r, Shape.UNORIENTED);
        }
    }

    /** Clockwise from the eastern corner. */
    private static void ring(Shape.Builder shape, int radius) {
        Cell cell = new Cell(radius, 0);
        add(shape, cell);
        for (int step = 0; step < Direction.COUNT * radius - 1; step++) {
            cell = cell.neighbor(Direction.wrap(SOUTH_WEST + step / radius));
            add(shape, cell);
        }
    }

    /** The bridges lie east and west in turn, so that the way in is long. */
    private static void rings(Shape.Builder shape, int outermost) {
        int side = 1;
        for (int radius = outermost; radius >= 0; radius -= 2) {
            ring(shape, radius);
            if (radius >= 2) {
                add(shape, new Cell(side * (radius - 1), 0));
                side = -side;
            }
        }
    }

    /** Turns clockwise wherever that does not bring the arm against an earlier turn. */
    private static void spiral(Shape.Builder shape, int particles) {
        Cell tip = new Cell(0, 0);
        int heading = 0;
        while (shape.size() < particles) {
            add(shape, tip);
            int turned = Direction.turn(heading, 1);
            heading = touching(shape, tip.neighbor(turned)) == 1 ? turned : heading;
            tip = tip.neighbor(heading);
        }
    }

    private static int touching(Shape.Builder shape, Cell cell) {
        int count = 0;
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            count += shape.contains(cell.q() + Direction.dq(direction), cell.r() + Direction.dr(direction)) ? 1 : 0;
        }
        return count;
    }

    /** Each tooth comes with the two cells of the spine at and after its root. */
    private static void comb(Shape.Builder shape, int particles) {
        int tooth = (int) Math.sqrt(2.0 * particles);
        for (int particle = 0; particle < particles; particle++) {
            int root = particle / (tooth + 2) * 2;
            int along = particle % (tooth + 2);
            add(shape, along <= tooth ? new Cell(root, along) : new Cell(root + 1, 0));
        }
    }

    private static void add(Shape.Builder shape, Cell cell) {
        shape.add(cell.q(), cell.r(), Shape.UNORIENTED);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
