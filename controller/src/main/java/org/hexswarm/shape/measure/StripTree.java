package org.hexswarm.shape.measure;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The unbroken rows of an area along one axis form a tree, in which two rows are joined by the strip between them. The
 * outline crosses each strip at its two ends, so it is an Euler tour of that tree: two places on it meet at the least
 * depth that lies between them.
 */
final class StripTree {
    private final int places;

    /** The depth at each place in the upper half, and in the lower half a binary tree of minima over them. */
    private final int[] minima;

    /** The functions give, for a place on the outline, the row that it is in and another of its coordinates. */
    StripTree(int places, IntUnaryOperator row, IntUnaryOperator along) {
        this.places = places;
        this.minima = new int[2 * places];
        // Sorted along the line between two rows, the crossings are the two ends of one strip after another.
        long[] crossings = crossings(row, along);
        for (int pair = 0; pair < crossings.length; pair += 2) {
            int one = (int) crossings[pair];
            int other = (int) crossings[pair + 1];
            minima[places + Math.min(one, other)] = 1;
            minima[places + Math.max(one, other)] = -1;
        }
        for (int place = 1; place < places; place++) {
            minima[places + place] += minima[places + place - 1];
        }
        for (int node = places - 1; node > 0; node--) {
            minima[node] = Math.min(minima[2 * node], minima[2 * node + 1]);
        }
    }

    /** The steps from one row to another, each as the place that it leads to, in the low half of a long. */
    private long[] crossings(IntUnaryOperator row, IntUnaryOperator along) {
        int[] rows = IntStream.range(0, places).map(row).toArray();
        int top = Arrays.stream(rows).min().orElseThrow();
        long[] steps = IntStream.range(1, places)
                .filter(place -> rows[place] != rows[place - 1])
                .mapToLong(place -> key(Math.min(rows[place], rows[place - 1]) - top, place))
                .toArray();
        Arrays.sort(steps);
        for (int first = 0, end = 0; first < steps.length; first = end) {
            long line = steps[first] >> Integer.SIZE;
            for (; end < steps.length && steps[end] >> Integer.SIZE == line; end++) {
                int place = (int) steps[end];
                steps[end] = key(along.applyAsInt(place) + along.applyAsInt(place - 1), place);
            }
            Arrays.sort(steps, first, end);
        }
        return steps;
    }

    private static long key(int order, int place) {
        return (long) order << Integer.SIZE | place;
    }

    int depth(int place) {
        return minima[places + place];
    }

    /** Both ends are included. */
    int leastDepth(int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int left = places + from, right = places + to; left <= right; ) {
            least = Math.min(least, Math.min(minima[left], minima[right]));
            left = (left + 1) / 2;
            right = (right - 1) / 2;
        }
        return least;
    }
}
