package org.hexswarm.explore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;

/**
 * The fixed polyhexes: connected shapes, counted apart unless one is a translation of the other. Redelmeier's method
 * grows each exactly once from its first cell in reading order, so none has to be remembered.
 */
public final class Polyhexes {
    private final int size;
    private final Consumer<List<Cell>> consumer;
    private final List<Cell> cells = new ArrayList<>();

    /** Cells that are in the shape, still to be tried, or already ruled out. */
    private final Set<Cell> offered = new HashSet<>();

    private Polyhexes(int size, Consumer<List<Cell>> consumer) {
        this.size = size;
        this.consumer = consumer;
    }

    /** Always in the same order. */
    public static void forEach(int size, Consumer<List<Cell>> consumer) {
        Polyhexes polyhexes = new Polyhexes(size, consumer);
        Cell origin = new Cell(0, 0);
        polyhexes.offered.add(origin);
        polyhexes.grow(List.of(origin));
    }

    private void grow(List<Cell> candidates) {
        for (int i = 0; i < candidates.size(); i++) {
            cells.add(candidates.get(i));
            if (cells.size() == size) {
                consumer.accept(List.copyOf(cells));
            } else {
                List<Cell> fresh = offerNeighbors(candidates.get(i));
                List<Cell> later = new ArrayList<>(candidates.subList(i + 1, candidates.size()));
                later.addAll(fresh);
                grow(later);
                fresh.forEach(offered::remove);
            }
            cells.remove(cells.size() - 1);
        }
    }

    private List<Cell> offerNeighbors(Cell cell) {
        List<Cell> fresh = new ArrayList<>();
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            Cell neighbor = cell.neighbor(direction);
            boolean afterOrigin = neighbor.r() > 0 || (neighbor.r() == 0 && neighbor.q() > 0);
            if (afterOrigin && offered.add(neighbor)) {
                fresh.add(neighbor);
            }
        }
        return fresh;
    }
}
