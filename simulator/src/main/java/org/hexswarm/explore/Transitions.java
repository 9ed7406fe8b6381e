package org.hexswarm.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/** The graph of configurations: where activating each particle leads. An idle activation leads back to where it began. */
final class Transitions {
    private static final int UNSEEN = -1;

    private final int particles;
    private int[] targets = new int[256];
    private int size;

    Transitions(int particles) {
        this.particles = particles;
    }

    /** Call for each configuration in turn, and within it for each particle. */
    void add(int target) {
        if (size == targets.length) {
            targets = Arrays.copyOf(targets, 2 * size);
        }
        targets[size++] = target;
    }

    int particles() {
        return particles;
    }

    /** Those whose transitions are all known. */
    int configurations() {
        return size / particles;
    }

    int target(int configuration, int particle) {
        return targets[configuration * particles + particle];
    }

    /** The particles to activate on a shortest way to a configuration that is wanted. There must be one. */
    List<Integer> shortestPath(int from, IntPredicate wanted) {
        // For each configuration, the transition by which it was first reached.
        int[] reachedBy = new int[size + 1];
        Arrays.fill(reachedBy, UNSEEN);
        Deque<Integer> queue = new ArrayDeque<>();
        int at = from;
        while (!wanted.test(at)) {
            for (int transition = at * particles; transition < Math.min(size, (at + 1) * particles); transition++) {
                if (reachedBy[targets[transition]] == UNSEEN) {
                    reachedBy[targets[transition]] = transition;
                    queue.add(targets[transition]);
                }
            }
            at = queue.remove();
        }
        List<Integer> path = new ArrayList<>();
        for (; at != from; at = reachedBy[at] / particles) {
            path.add(reachedBy[at] % particles);
        }
        Collections.reverse(path);
        return path;
    }
}
