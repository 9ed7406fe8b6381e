package org.hexswarm.lattice;

/** Randomness as a function of its inputs, so that a seed means the same on every JVM and in any order of asking. */
public final class Seeds {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Seeds() {}

    /** The n-th number of the stream that a seed names: SplitMix64. The result can seed another stream. */
    public static long draw(long seed, long n) {
        long z = seed + (n + 1) * GOLDEN_RATIO;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** The same, scaled to lie from 0 up to but not including a bound. */
    public static int below(int bound, long seed, long n) {
        return (int) (((draw(seed, n) >>> 32) * bound) >>> 32);
    }
}
