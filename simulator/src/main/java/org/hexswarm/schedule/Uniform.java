package org.hexswarm.schedule;

import java.util.Arrays;
import org.hexswarm.lattice.Seeds;

/** Draws every activation. A round ends when the last particle has been drawn. */
final class Uniform implements Scheduler {
    private static final byte AWAKE = 1;
    private static final byte OWED_A_TURN = 2;

    private final long seed;

    /** Zero for a sleeper that has had its turn, which is what nearly every draw meets. */
    private final byte[] flags;

    private int owed;
    private long draws;
    private long drawsInFinishedRounds;

    Uniform(int particles, long seed) {
        this.seed = seed;
        this.flags = new byte[particles];
        this.owed = particles;
        Arrays.fill(flags, (byte) (AWAKE | OWED_A_TURN));
    }

    @Override
    public int next() {
        while (owed > 0) {
            int particle = drawUntilFlagged();
            byte flagged = flags[particle];
            flags[particle] = 0;
            owed -= (flagged & OWED_A_TURN) / OWED_A_TURN;
            if ((flagged & AWAKE) != 0) {
                return particle;
            }
        }
        for (int particle = 0; particle < flags.length; particle++) {
            flags[particle] |= OWED_A_TURN;
        }
        owed = flags.length;
        drawsInFinishedRounds = draws;
        return END_OF_ROUND;
    }

    private int drawUntilFlagged() {
        long draw = draws;
        int particle;
        do {
            particle = Seeds.below(flags.length, seed, draw++);
        } while (flags[particle] == 0);
        draws = draw;
        return particle;
    }

    @Override
    public void wake(int particle) {
        flags[particle] |= AWAKE;
    }

    @Override
    public long activations() {
        return drawsInFinishedRounds;
    }
}
