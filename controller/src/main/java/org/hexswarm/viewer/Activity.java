package org.hexswarm.viewer;

import java.util.Arrays;
import org.hexswarm.text.JsonObject;

/** The steps and moves of a stage by round, for the chart, in bins that widen as the stage goes on. */
final class Activity {
    private static final int BINS = 512;

    private final long[] steps = new long[BINS];
    private final long[] moves = new long[BINS];
    private long roundsPerBin = 1;
    private int used;

    /** Rounds count from 0 at the start of the stage. */
    void add(long round, boolean moved) {
        while (round / roundsPerBin >= BINS) {
            roundsPerBin *= 2;
            halve(steps);
            halve(moves);
        }
        int bin = (int) (round / roundsPerBin);
        steps[bin]++;
        moves[bin] += moved ? 1 : 0;
        used = bin + 1;
    }

    private static void halve(long[] bins) {
        for (int bin = 0; bin < BINS; bin++) {
            bins[bin] = 2 * bin < BINS ? bins[2 * bin] + bins[2 * bin + 1] : 0;
        }
    }

    JsonObject toJson() {
        return new JsonObject()
                .put("roundsPerBin", roundsPerBin)
                .put("steps", Arrays.stream(steps, 0, used).boxed().toList())
                .put("moves", Arrays.stream(moves, 0, used).boxed().toList());
    }
}
