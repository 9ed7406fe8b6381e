package org.hexswarm.algorithm;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.world.World;

/** The tests' oracles: plain flood fills over sets, which share nothing with the algorithms or the simulator's judge. */
final class Geometry {
    private Geometry() {}

    static List<Cell> around(Cell cell) {
        return IntStream.range(0, 6).mapToObj(cell::neighbor).toList();
    }

    static Set<Cell> occupied(World world) {
        Set<Cell> cells = new HashSet<>();
        for (int particle = 0; particle < world.size(); particle++) {
            cells.add(world.head(particle));
            cells.add(world.tail(particle));
        }
        return cells;
    }

    static Map<Cell, Integer> distances(Cell from, Predicate<Cell> passable) {
        Map<Cell, Integer> distances = new HashMap<>(Map.of(from, 0));
        Deque<Cell> queue = new ArrayDeque<>(List.of(from));
        while (!queue.isEmpty()) {
            Cell cell = queue.remove();
            for (Cell next : around(cell)) {
                if (passable.test(next) && distances.putIfAbsent(next, distances.get(cell) + 1) == null) {
                    queue.add(next);
                }
            }
        }
        return distances;
    }

    static boolean isConnected(Set<Cell> cells) {
        return distances(cells.iterator().next(), cells::contains).size() == cells.size();
    }

    /** The cells with their holes: all that a flood from outside does not reach. */
    static Set<Cell> area(Set<Cell> cells) {
        Cell center = cells.iterator().next();
        int radius = eccentricity(center, cells) + 1;
        Predicate<Cell> near = cell -> center.distanceTo(cell) <= radius;
        Set<Cell> area = new HashSet<>(distances(center, near).keySet());
        area.removeAll(distances(new Cell(center.q() + radius, center.r()), near.and(cell -> !cells.contains(cell)))
                .keySet());
        return area;
    }

    static int eccentricity(Cell center, Collection<Cell> cells) {
        return cells.stream().mapToInt(center::distanceTo).max().orElseThrow();
    }

    static int diameter(Set<Cell> cells) {
        return cells.stream()
                .flatMap(cell -> distances(cell, cells::contains).values().stream())
                .reduce(0, Math::max);
    }
}
