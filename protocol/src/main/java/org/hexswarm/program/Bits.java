package org.hexswarm.program;

/** Fields of up to 16 bits in an array of longs. A field may straddle two of them. */
public final class Bits {
    private Bits() {}

    public static int get(long[] words, int offset, int width) {
        int shift = offset & 63;
        long bits = words[offset >>> 6] >>> shift;
        if (shift + width > Long.SIZE) {
            bits |= words[(offset >>> 6) + 1] << -shift;
        }
        return (int) bits & ((1 << width) - 1);
    }

    /** The value must fit the width. */
    public static void set(long[] words, int offset, int width, int value) {
        int shift = offset & 63;
        long flips = get(words, offset, width) ^ value;
        words[offset >>> 6] ^= flips << shift;
        if (shift + width > Long.SIZE) {
            words[(offset >>> 6) + 1] ^= flips >>> -shift;
        }
    }

    /** The bits that values from 0 to {@code max} need. */
    public static int widthOf(int max) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(max);
    }
}
