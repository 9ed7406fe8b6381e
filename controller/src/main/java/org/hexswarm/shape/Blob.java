package org.hexswarm.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Grid;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.lattice.Shape;

/** Grows a shape at random places on its rim, round cells that are passed over and so become holes. */
final class Blob {
    /** Well under the half at which growth on this lattice dies out, and enough for holes of many sizes. */
    private static final int PERCENT_PASSED_OVER = 25;

    /** Streams 0 and 1 of a seed give a run's orientations and schedule. */
    private static final int STREAM = 2;

    private final Shape.Builder shape;
    private final long seed;
    private final Grid seen = new Grid();
    private final List<Cell> rim = new ArrayList<>();
    private long draws;

    Blob(Shape.Builder shape, long seed) {
        this.shape = shape;
        this.seed = Seeds.draw(seed, STREAM);
    }

    void grow(int particles) {
        List<Cell> passedOver = new ArrayList<>();
        Cell origin = new Cell(0, 0);
        seen.set(seen.enter(0, 0), 1);
        take(origin);
        while (shape.size() < particles) {
            if (rim.isEmpty()) {
                take(removeAny(passedOver));
            } else if (random(100) < PERCENT_PASSED_OVER) {
                passedOver.add(removeAny(rim));
            } else {
                take(removeAny(rim));
            }
        }
    }

    private void take(Cell cell) {
        shape.add(cell.q(), cell.r(), Shape.UNORIENTED);
        int index = seen.enter(cell.q(), cell.r());
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int neighbor = seen.enterNeighbor(index, direction);
            if (seen.get(neighbor) == 0) {
                seen.set(neighbor, 1);
                rim.add(cell.neighbor(direction));
            }
        }
    }

    private Cell removeAny(List<Cell> cells) {
        Collections.swap(cells, random(cells.size()), cells.size() - 1);
        return cells.remove(cells.size() - 1);
    }

    private int random(int bound) {
        return Seeds.below(bound, seed, draws++);
    }
}
