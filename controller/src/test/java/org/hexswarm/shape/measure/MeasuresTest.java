package org.hexswarm.shape.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.shape.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The oracle is the definitions, followed by flood fill over sets of cells. */
class MeasuresTest {
    @Test
    void randomScattersAndTheirPiecesMatchTheDefinitions() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double density = 0.35 + 0.5 * random.nextDouble();
            List<Cell> cells = new ArrayList<>(cellsOf(Generator.HEXAGON.generate(2 + trial % 6, 0)));
            cells.removeIf(cell -> random.nextDouble() > density);
            Collections.shuffle(cells, random);
            assertMatchesDefinitions(cells);
            assertMatchesDefinitions(
                    List.copyOf(distances(cells.get(0), Set.copyOf(cells)).keySet()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void generatedShapesMatchTheDefinitions(Generator generator) {
        for (int size = 1; generator.particles(size) <= 150; size += 1 + size / 5) {
            assertMatchesDefinitions(cellsOf(generator.generate(size, size)));
        }
    }

    @Test
    void aPieceInAHoleIsNotOnTheOuterBoundary() {
        List<Cell> cells = new ArrayList<>(cellsOf(Generator.RING.generate(4, 0)));
        cells.addAll(cellsOf(Generator.RING.generate(2, 0)));
        cells.addAll(List.of(new Cell(0, 0), new Cell(9, 0), new Cell(-9, 0)));

        assertThat(Measures.of(Shape.of(cells)))
                .isEqualTo(new Measures(39, 5, 2, 26, Optional.empty(), OptionalInt.empty(), 18));
    }

    @Test
    void aThinRingIsMeasuredWithoutVisitingItsHole() {
        // The hole has over a billion cells.
        assertThat(Measures.of(Generator.RING.generate(20_000, 0)))
                .isEqualTo(new Measures(120_000, 1, 1, 120_000, exactly(60_000), OptionalInt.of(40_000), 40_000));
    }

    @Test
    void aRingNeedsTwoSweepsWhateverItsSize() {
        assertThat(Diameter.of(Generator.RING.generate(500, 0), 0, 2)).isEqualTo(new Measures.Bounds(1500, 1500));
    }

    @Test
    void aSearchCutShortGivesBoundsThatHoldTheDiameter() {
        int open = 0;
        for (int seed = 0; seed < 20; seed++) {
            Shape blob = Generator.BLOB.generate(150, seed);
            int diameter = diameter(cellsOf(blob), Set.copyOf(cellsOf(blob)));
            for (int sweeps = 1; sweeps < 6; sweeps++) {
                Measures.Bounds bounds = Diameter.of(blob, 0, sweeps);
                assertThat(diameter).isBetween(bounds.atLeast(), bounds.atMost());
                open += bounds.exact().isEmpty() ? 1 : 0;
            }
        }
        assertThat(open).isPositive();
    }

    private static void assertMatchesDefinitions(List<Cell> cells) {
        Set<Cell> shape = Set.copyOf(cells);
        int radius =
                1 + cells.stream().mapToInt(new Cell(0, 0)::distanceTo).max().orElseThrow();
        Set<Cell> area = new HashSet<>(cellsOf(Generator.HEXAGON.generate(radius, 0)));
        Set<Cell> empty = new HashSet<>(area);
        empty.removeAll(shape);
        Set<Cell> outside = distances(new Cell(radius, 0), empty).keySet();
        area.removeAll(outside);
        boolean connected = pieces(shape) == 1;

        assertThat(Measures.of(Shape.of(cells)))
                .as("%s", cells)
                .isEqualTo(new Measures(
                        cells.size(),
                        pieces(shape),
                        pieces(empty) - 1,
                        (int) cells.stream()
                                .filter(cell -> neighbors(cell).stream().anyMatch(outside::contains))
                                .count(),
                        connected ? exactly(diameter(cells, shape)) : Optional.empty(),
                        connected ? OptionalInt.of(diameter(cells, area)) : OptionalInt.empty(),
                        cells.stream()
                                .flatMapToInt(a -> cells.stream().mapToInt(a::distanceTo))
                                .max()
                                .orElseThrow()));
    }

    private static Optional<Measures.Bounds> exactly(int value) {
        return Optional.of(new Measures.Bounds(value, value));
    }

    private static int diameter(List<Cell> ends, Set<Cell> within) {
        return ends.stream()
                .map(from -> distances(from, within))
                .flatMapToInt(distances -> ends.stream().mapToInt(distances::get))
                .max()
                .orElseThrow();
    }

    private static int pieces(Set<Cell> cells) {
        Set<Cell> left = new HashSet<>(cells);
        int pieces = 0;
        for (; !left.isEmpty(); pieces++) {
            left.removeAll(distances(left.iterator().next(), left).keySet());
        }
        return pieces;
    }

    private static Map<Cell, Integer> distances(Cell from, Set<Cell> within) {
        Map<Cell, Integer> distances = new HashMap<>(Map.of(from, 0));
        for (Deque<Cell> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
            Cell cell = queue.remove();
            for (Cell next : neighbors(cell)) {
                if (within.contains(next) && distances.putIfAbsent(next, distances.get(cell) + 1) == null) {
                    queue.add(next);
                }
            }
        }
        return distances;
    }

    private static List<Cell> neighbors(Cell cell) {
        return List.of(
                cell.neighbor(0),
                cell.neighbor(1),
                cell.neighbor(2),
                cell.neighbor(3),
                cell.neighbor(4),
                cell.neighbor(5));
    }

    private static List<Cell> cellsOf(Shape shape) {
        return IntStream.range(0, shape.size()).mapToObj(shape::cell).toList();
    }
}
