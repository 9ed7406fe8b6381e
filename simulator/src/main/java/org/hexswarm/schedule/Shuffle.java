package org.hexswarm.schedule;

import org.hexswarm.lattice.Seeds;

/**
 * Orders each sweep by a hash of seed, sweep and id. The hash can be undone, so a set of positions is all the queue that a
 * sweep needs: nothing is sorted.
 */
final class Shuffle implements Order {
    /** Even a few particles get many positions, or few of their orders could come up. */
    private static final int MIN_BITS = 12;

    private static final int FIRST = 0x2C1B3C6D;
    private static final int SECOND = 0x297A2D39;
    private static final int UNDO_FIRST = inverse(FIRST);
    private static final int UNDO_SECOND = inverse(SECOND);

    private final long seed;
    private final int mask;

    /** At least half the bits, which makes the shift-and-xor its own inverse. */
    private final int shift;

    Shuffle(int particles, long seed) {
        int bits = Math.max(MIN_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(particles - 1));
        this.seed = seed;
        this.mask = (1 << bits) - 1;
        this.shift = (bits + 1) / 2;
    }

    /** Modulo 2^32, by Newton's method. */
    private static int inverse(int odd) {
        int inverse = odd;
        for (int i = 0; i < 4; i++) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    @Override
    public int positions() {
        return mask + 1;
    }

    @Override
    public long keyOf(long sweep) {
        return Seeds.draw(seed, sweep);
    }

    @Override
    public int positionOf(int particle, long key) {
        int x = fold((particle + (int) key) * FIRST);
        x = fold((x + (int) (key >>> 21)) * SECOND);
        return (x + (int) (key >>> 42)) * FIRST & mask;
    }

    @Override
    public int particleAt(int position, long key) {
        int x = fold(position * UNDO_FIRST - (int) (key >>> 42));
        x = fold(x * UNDO_SECOND - (int) (key >>> 21));
        return (x * UNDO_FIRST - (int) key) & mask;
    }

    private int fold(int x) {
        return (x & mask) ^ (x & mask) >>> shift;
    }
}
