package org.hexswarm.world;

import java.util.function.ToIntFunction;

/**
 * Brings the particles of the next turns into the processor's cache. Each activation would begin by waiting for its
 * own; here the waits overlap. Fetching their neighbours too costs as much as it saves.
 */
public final class Prefetcher {
    /** A smaller world stays in the cache by itself. */
    private static final int MIN_PARTICLES = 1 << 18;

    private static final int TURNS = 48;

    /** Keeps it cheap where few particles are awake, or the scheduler names none. */
    private static final int MIN_TURNS = 8;

    private final World world;
    private final ToIntFunction<int[]> upcoming;
    private final int[] batch = new int[TURNS];
    private int turnsLeft;

    /** Java has no instruction to prefetch, and drops a load whose value goes nowhere. */
    private long sink;

    /** The function lists particles whose turns are near, and returns how many. */
    public Prefetcher(World world, ToIntFunction<int[]> upcoming) {
        this.world = world;
        this.upcoming = upcoming;
    }

    public void beforeTurn() {
        if (world.size() >= MIN_PARTICLES && --turnsLeft < 0) {
            fetch();
        }
    }

    private void fetch() {
        int count = upcoming.applyAsInt(batch);
        turnsLeft = Math.max(count, MIN_TURNS);
        long sum = sink;
        for (int turn = 0; turn < count; turn++) {
            batch[turn] = world.headIndex(batch[turn]);
        }
        for (int turn = 0; turn < count; turn++) {
            sum += world.cells().get(batch[turn]);
        }

        sink = sum;
    }
}
