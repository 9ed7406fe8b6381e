package org.hexswarm.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;
import org.hexswarm.shape.Swarm;
import org.hexswarm.text.Words;

/** One way to lay a survey over the swarm that was expected, and where the two then differ. */
final class Fit {
    private static final int DIFFERENCES_NAMED = 4;

    /** A few modules that are known by id are enough to find the others, even if some of those are out of place. */
    private static final int ANCHORS_BY_ID = 4;

    /** So many sixths of a turn clockwise about (0, 0), and then a shift. */
    private record Motion(int turns, int dq, int dr) {
        static Motion taking(Cell from, Cell to, int turns) {
            Cell turned = turn(from, turns);
            return new Motion(turns, to.q() - turned.q(), to.r() - turned.r());
        }

        Cell apply(Cell cell) {
            Cell turned = turn(cell, turns);
            return new Cell(turned.q() + dq, turned.r() + dr);
        }

        Cell undo(Cell cell) {
            return turn(new Cell(cell.q() - dq, cell.r() - dr), -turns);
        }
    }

    private final Survey survey;
    private final Swarm expected;
    private final Motion motion;

    /** Worded only if they are shown. */
    private final List<Supplier<String>> differences = new ArrayList<>();

    /** How many of those are about modules. The rest are about objects, which count only once the modules fit. */
    private final int misplacements;

    private Fit(Survey survey, Swarm expected, Motion motion) {
        this.survey = survey;
        this.expected = expected;
        this.motion = motion;
        IntStream.range(0, survey.shape().size()).forEach(this::compareModule);
        IntStream.range(0, expected.shape().size()).forEach(this::compareCell);
        this.misplacements = differences.size();
        if (misplacements == 0) {
            IntStream.range(0, survey.shape().size()).forEach(this::compareObjects);
        }
    }

    /**
     * One with few differences, and none if that can be. A symmetric shape fits in several ways, and then the orientations
     * that it states decide.
     *
     * @throws WiringException if nothing decides where its objects are
     */
    static Fit best(Survey survey, Swarm expected) {
        Comparator<Fit> order = Comparator.<Fit>comparingInt(fit -> fit.misplacements)
                .thenComparingInt(fit -> fit.differences.size())
                .thenComparingLong(Fit::turnedModules);
        List<Fit> fits = Stream.concat(
                        sixths().flatMap(side -> byCorner(survey, expected, side)), byId(survey, expected))
                .distinct()
                .map(motion -> new Fit(survey, expected, motion))
                .toList();
        Fit best = Collections.min(fits, order);
        if (best.isExact()
                && fits.stream()
                        .anyMatch(fit ->
                                order.compare(fit, best) == 0 && !fit.objects().equals(best.objects()))) {
            throw new WiringException("the swarm fits the shape in several ways, which put its objects in different"
                    + " places. Give two modules' ids in a swarm file");
        }
        return best;
    }

    static boolean exists(Survey survey, Swarm expected) {
        return byCorner(survey, expected, 0).anyMatch(motion -> new Fit(survey, expected, motion).isExact());
    }

    /** Equal shapes have the same corners, so any one is enough to find a fit. The others help to find a near miss. */
    private static Stream<Motion> byCorner(Survey survey, Swarm expected, int side) {
        Cell to = corner(expected.shape(), side);
        return sixths().map(turns -> Motion.taking(corner(survey.shape(), side + turns), to, turns));
    }

    private static Stream<Motion> byId(Survey survey, Swarm expected) {
        List<Long> ids = List.copyOf(survey.ids().values());
        return expected.modules().entrySet().stream()
                .filter(named -> ids.contains(named.getValue()))
                .limit(ANCHORS_BY_ID)
                .flatMap(named -> {
                    Cell from = survey.shape().cell(ids.indexOf(named.getValue()));
                    return sixths().map(turns ->
                            Motion.taking(from, expected.shape().cell(named.getKey()), turns));
                });
    }

    private static Stream<Integer> sixths() {
        return IntStream.range(0, Direction.COUNT).boxed();
    }

    /** The cell that comes first in reading order once the shape is turned. */
    private static Cell corner(Shape shape, int turns) {
        return IntStream.range(0, shape.size())
                .mapToObj(shape::cell)
                .min(Comparator.comparing(
                        cell -> turn(cell, turns),
                        Comparator.comparingInt(Cell::r).thenComparingInt(Cell::q)))
                .orElseThrow();
    }

    private static Cell turn(Cell cell, int turns) {
        int qAxis = Direction.wrap(turns);
        int rAxis = Direction.wrap(turns + 1);
        return new Cell(
                cell.q() * Direction.dq(qAxis) + cell.r() * Direction.dq(rAxis),
                cell.q() * Direction.dr(qAxis) + cell.r() * Direction.dr(rAxis));
    }

    private void compareModule(int found) {
        Sighting module = survey.modules().get(found);
        Cell cell = motion.apply(survey.shape().cell(found));
        int particle = expected.shape().particleAt(cell.q(), cell.r());
        Long named = expected.modules().get(particle);
        if (particle == Shape.EMPTY) {
            differences.add(() -> module.name() + " is at " + cell + ", outside the shape");
        } else if (named != null && named != module.module()) {
            differences.add(() -> module.name() + " is at " + cell + ", in place of " + Sighting.nameOf(named));
        }
    }

    private void compareCell(int particle) {
        if (foundAt(particle) == Shape.EMPTY) {
            Long named = expected.modules().get(particle);
            differences.add(() -> "no module is at " + expected.shape().cell(particle)
                    + (named == null ? "" : ", the cell of " + Sighting.nameOf(named)));
        }
    }

    private void compareObjects(int found) {
        Sighting module = survey.modules().get(found);
        for (int port = 0; port < Direction.COUNT && module.capabilities().getFeelsObjects(); port++) {
            int direction = Direction.turn(port, survey.shape().orientation(found));
            Cell beside = survey.shape().cell(found).neighbor(direction);
            Cell cell = motion.apply(beside);
            boolean felt = survey.shape().objects().contains(beside);
            if (felt != expected.shape().objects().contains(cell)) {
                differences.add(() -> module.name()
                        + (felt
                                ? " feels an object at " + cell + ", where the shape has none"
                                : " feels no object at " + cell + ", where the shape has one"));
            }
        }
    }

    /** The survey's particle on the cell of an expected one, or {@link Shape#EMPTY}. */
    private int foundAt(int particle) {
        Cell cell = motion.undo(expected.shape().cell(particle));
        return survey.shape().particleAt(cell.q(), cell.r());
    }

    private int trueOrientation(int particle) {
        return Direction.turn(survey.shape().orientation(foundAt(particle)), motion.turns());
    }

    /** How many modules point another way than the shape says. */
    private long turnedModules() {
        Shape shape = expected.shape();
        return IntStream.range(0, shape.size())
                .filter(particle -> shape.orientation(particle) != Shape.UNORIENTED
                        && foundAt(particle) != Shape.EMPTY
                        && shape.orientation(particle) != trueOrientation(particle))
                .count();
    }

    /** The expected ones, in the survey's coordinates. */
    private Set<Cell> objects() {
        return expected.shape().objects().stream().map(motion::undo).collect(Collectors.toSet());
    }

    boolean isExact() {
        return differences.isEmpty();
    }

    /** In the coordinates of the expected shape. */
    String difference() {
        int found = survey.shape().size();
        int cells = expected.shape().size();
        int unnamed = differences.size() - DIFFERENCES_NAMED;
        return (found == cells
                        ? ""
                        : "it has " + Words.count(found, "module") + " for " + Words.count(cells, "cell") + "; ")
                + differences.stream()
                        .limit(DIFFERENCES_NAMED)
                        .map(Supplier::get)
                        .collect(Collectors.joining("; "))
                + (unnamed > 0 ? "; and " + Words.number(unnamed) + " more" : "");
    }

    /** Of an exact fit. */
    Survey renumbered() {
        Shape shape = expected.shape();
        Cell root = motion.apply(survey.shape().cell(survey.root()));
        return new Survey(
                shape.withOrientations(this::trueOrientation),
                IntStream.range(0, shape.size())
                        .mapToObj(particle -> survey.modules().get(foundAt(particle)))
                        .toList(),
                shape.particleAt(root.q(), root.r()));
    }
}
