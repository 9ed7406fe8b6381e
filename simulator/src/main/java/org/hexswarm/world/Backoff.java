package org.hexswarm.world;

/** Says when to try a short cut: for as long as it mostly works, and after ever longer pauses while it does not. */
final class Backoff {
    private static final int TRIAL = 1 << 14;

    /** With more failures in a trial, they cost more than the successes save. */
    private static final int MOST_FAILURES = 2 * TRIAL / 3;

    private static final int SHORTEST_PAUSE = 16 * TRIAL;
    private static final int LONGEST_PAUSE = 256 * TRIAL;

    /** Of the pause, and of the trial that follows it. */
    private long chancesLeft;

    private int pause = SHORTEST_PAUSE;
    private int failures;

    Backoff(long firstPause) {
        chancesLeft = Math.min(firstPause, Long.MAX_VALUE - TRIAL) + TRIAL;
    }

    /** Whether to let this chance pass. */
    boolean skips() {
        if (chancesLeft == 0) {
            endTrial();
        }
        return --chancesLeft >= TRIAL;
    }

    void failed() {
        failures++;
    }

    private void endTrial() {
        boolean pays = failures <= MOST_FAILURES;
        chancesLeft = TRIAL + (pays ? 0L : pause);
        pause = pays ? SHORTEST_PAUSE : Math.min(4 * pause, LONGEST_PAUSE);
        failures = 0;
    }
}
