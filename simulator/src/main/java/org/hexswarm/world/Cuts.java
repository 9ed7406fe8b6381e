package org.hexswarm.world;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Grid;
import org.hexswarm.lattice.Move;

/** Tells whether a move cut a connected swarm in two, searching no further than it must. */
public final class Cuts {
    private Cuts() {}

    /** Only a contraction can: it alone empties a cell. */
    public static boolean madeBy(Move move, Surroundings before, World world) {
        return switch (move.kind()) {
            case CONTRACT_TO_HEAD -> separates(world.grid(), before.cellOf(Direction.COUNT));
            case CONTRACT_TO_TAIL -> separates(world.grid(), before.cellOf(0));
            default -> false;
        };
    }

    private static boolean separates(Grid grid, int emptied) {
        // One cell from each run of occupied neighbours: they must still reach one another.
        Set<Integer> apart = new HashSet<>();
        int start = emptied;
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int cell = grid.findNeighbor(emptied, direction);
            if (isOccupied(grid, cell) && !isOccupied(grid, grid.findNeighbor(emptied, Direction.turn(direction, 1)))) {
                apart.add(cell);
                start = cell;
            }
        }
        apart.remove(start);
        Set<Integer> reached = new HashSet<>(Set.of(start));
        Deque<Integer> frontier = new ArrayDeque<>(reached);
        while (!apart.isEmpty() && !frontier.isEmpty()) {
            int from = frontier.remove();
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                int cell = grid.findNeighbor(from, direction);
                if (isOccupied(grid, cell) && reached.add(cell)) {
                    apart.remove(cell);
                    frontier.add(cell);
                }
            }
        }
        return !apart.isEmpty();
    }

    private static boolean isOccupied(Grid grid, int cell) {
        return Occupant.particle(grid.get(cell)) != World.NONE;
    }
}
