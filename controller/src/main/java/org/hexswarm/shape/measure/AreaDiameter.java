package org.hexswarm.shape.measure;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Boundary;
import org.hexswarm.lattice.Shape;

/**
 * The exact diameter of a connected shape's area, from its outline alone, in O(L log L) for an outline of length L. The
 * area itself is never made: a thin ring's is quadratic in its particles.
 *
 * <p>It rests on three facts about a shape without holes. The farthest cell from any cell is on the outline. A distance
 * is half the sum of the distances in three {@link StripTree}s, one for each axis. And as a cell moves along the
 * outline, the cell farthest ahead of it never moves back, because shortest paths between interleaved pairs must cross.
 */
final class AreaDiameter {
    private final StripTree[] trees;

    private AreaDiameter(Shape shape, int[] outline) {
        IntUnaryOperator q = place -> shape.q(outline[place]);
        IntUnaryOperator r = place -> shape.r(outline[place]);
        IntUnaryOperator s = place -> -q.applyAsInt(place) - r.applyAsInt(place);
        trees = new StripTree[] {
            new StripTree(outline.length, q, r),
            new StripTree(outline.length, r, s),
            new StripTree(outline.length, s, q)
        };
    }

    static int of(Shape shape) {
        int[] outline = outline(shape);
        int last = outline.length - 1;
        return new AreaDiameter(shape, outline).longest(0, last, 0, last) / 2;
    }

    /** The particles round the outside, each a neighbour of the next. It ends where it began. */
    private static int[] outline(Shape shape) {
        IntStream.Builder outline = IntStream.builder();
        int[] previous = {Shape.EMPTY};
        Boundary.walkOuter(shape, (particle, side) -> {
            if (particle != previous[0]) {
                outline.add(particle);
            }
            previous[0] = particle;
        });
        return outline.build().toArray();
    }

    /** Twice the longest distance from a place in one range to a later place, which is known to be in another range. */
    private int longest(int firstFrom, int lastFrom, int firstTo, int lastTo) {
        if (firstFrom > lastFrom) {
            return 0;
        }
        int from = (firstFrom + lastFrom) >>> 1;
        int farthest = Math.max(from, firstTo);
        int[] meetings = new int[trees.length];
        for (int axis = 0; axis < trees.length; axis++) {
            meetings[axis] = trees[axis].leastDepth(from, farthest);
        }
        int longest = 0;
        for (int to = farthest; to <= lastTo; to++) {
            int length = 0;
            for (int axis = 0; axis < trees.length; axis++) {
                meetings[axis] = Math.min(meetings[axis], trees[axis].depth(to));
                length += trees[axis].depth(from) + trees[axis].depth(to) - 2 * meetings[axis];
            }
            if (length > longest) {
                longest = length;
                farthest = to;
            }
        }
        int before = longest(firstFrom, from - 1, firstTo, farthest);
        int after = longest(from + 1, lastFrom, farthest, lastTo);
        return Math.max(longest, Math.max(before, after));
    }
}
