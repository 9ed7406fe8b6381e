package org.hexswarm.shape.measure;

import java.util.Arrays;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;

/**
 * The diameter of a connected shape with holes, by breadth-first sweeps from a few particles.
 *
 * <p>A <em>suspect</em> is a particle that may yet be one end of a path longer than the longest seen. A sweep clears
 * suspects, since no path is longer than the detour through the sweep's source. Taking the better of the detours
 * through the last two sources is what settles a ring, where all are equally eccentric. Some shapes would still need a
 * sweep from nearly every particle, so the work is capped, and the answer is then a pair of bounds.
 */
final class Diameter {
    /** Enough to sweep from every particle of a shape of 10,000, twice. */
    private static final long VISITS = 200_000_000;

    private static final int LEAST_SWEEPS = 50;

    private final int[] neighbors;
    private final int[] queue;

    /** For each suspect, a bound on its distance from any other. */
    private final int[] reach;

    /** For each particle, its distance from the farthest suspect that was a source. Low means central. */
    private final int[] remoteness;

    private final int[] suspects;
    private int suspectCount;
    private int[] distance;
    private int[] previousDistance;
    private int longest;

    private Diameter(Shape shape, int atLeast) {
        int size = shape.size();
        neighbors = new int[size * Direction.COUNT];
        Arrays.setAll(neighbors, side -> shape.neighbor(side / Direction.COUNT, side % Direction.COUNT));
        queue = new int[size];
        reach = new int[size];
        Arrays.fill(reach, Integer.MAX_VALUE);
        remoteness = new int[size];
        suspects = new int[size];
        Arrays.setAll(suspects, particle -> particle);
        suspectCount = size;
        distance = new int[size];
        previousDistance = new int[size];
        longest = atLeast;
    }

    static Measures.Bounds of(Shape shape, int atLeast) {
        return of(shape, atLeast, Math.max(LEAST_SWEEPS, VISITS / shape.size()));
    }

    static Measures.Bounds of(Shape shape, int atLeast, long maxSweeps) {
        Diameter search = new Diameter(shape, atLeast);
        for (int sweep = 0; sweep < maxSweeps && search.suspectCount > 0; sweep++) {
            // Sources at the edge find long paths, and central ones clear many suspects.
            boolean central = sweep > 1 && sweep % 2 == 0;
            search.sweepFrom(central ? search.mostCentral() : search.chiefSuspect(), central);
            search.clearSuspects(sweep == 0 ? search.distance : search.previousDistance);
        }
        int atMost = search.suspectCount == 0 ? search.longest : search.reach[search.chiefSuspect()];
        return new Measures.Bounds(search.longest, Math.min(atMost, shape.size() - 1));
    }

    private int chiefSuspect() {
        int chief = suspects[0];
        for (int i = 1; i < suspectCount; i++) {
            chief = reach[suspects[i]] > reach[chief] ? suspects[i] : chief;
        }
        return chief;
    }

    private int mostCentral() {
        int central = 0;
        for (int particle = 1; particle < remoteness.length; particle++) {
            central = remoteness[particle] < remoteness[central] ? particle : central;
        }
        return central;
    }

    private void sweepFrom(int source, boolean central) {
        int[] found = previousDistance;
        previousDistance = distance;
        distance = found;
        Arrays.fill(found, -1);
        found[source] = 0;
        queue[0] = source;
        for (int next = 0, end = 1; next < end; next++) {
            int particle = queue[next];
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                int neighbor = neighbors[particle * Direction.COUNT + direction];
                if (neighbor != Shape.EMPTY && found[neighbor] < 0) {
                    found[neighbor] = found[particle] + 1;
                    queue[end++] = neighbor;
                }
            }
        }
        longest = Math.max(longest, found[queue[queue.length - 1]]);
        for (int particle = 0; !central && particle < found.length; particle++) {
            remoteness[particle] = Math.max(remoteness[particle], found[particle]);
        }
        remoteness[source] = Integer.MAX_VALUE; // No source is taken twice.
    }

    /** A suspect stays only if, for some other, the detours through both sources are too long. */
    private void clearSuspects(int[] second) {
        int[] farthestFromSecond = farthestFromSecond(second);
        int farthest = farthestFromSecond.length - 1;
        int kept = 0;
        for (int i = 0; i < suspectCount; i++) {
            int suspect = suspects[i];
            reach[suspect] = Math.min(reach[suspect], distance[suspect] + farthest);
            int needed = Math.max(0, longest + 1 - distance[suspect]);
            if (reach[suspect] > longest && second[suspect] + farthestFromSecond[needed] > longest) {
                suspects[kept++] = suspect;
            }
        }
        suspectCount = kept;
    }

    /** By d: how far a suspect can be from the second source, if it is at least d from the last. */
    private int[] farthestFromSecond(int[] second) {
        int farthest = 0;
        for (int i = 0; i < suspectCount; i++) {
            farthest = Math.max(farthest, distance[suspects[i]]);
        }
        int[] table = new int[farthest + 1];
        for (int i = 0; i < suspectCount; i++) {
            table[distance[suspects[i]]] = Math.max(table[distance[suspects[i]]], second[suspects[i]]);
        }
        for (int d = farthest - 1; d >= 0; d--) {
            table[d] = Math.max(table[d], table[d + 1]);
        }
        return table;
    }
}
