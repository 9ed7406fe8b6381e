package org.hexswarm.schedule;

/** A bit set with a summary above it, so that going through its members hardly depends on its size. */
final class PositionSet {
    static final int NONE = -1;

    private final long[] members;
    private final long[] usedWords;

    /** No word of the summary below this is used. */
    private int block;

    PositionSet(int positions) {
        members = new long[wordsFor(positions)];
        usedWords = new long[wordsFor(members.length)];
    }

    private static int wordsFor(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    /** While members are being removed, it must be above the last of them. */
    void add(int position) {
        members[position >>> 6] |= 1L << position;
        usedWords[position >>> 12] |= 1L << (position >>> 6);
    }

    int removeLowest() {
        long used = usedWords[block];
        if (used == 0) {
            return skipEmptyBlocks() ? removeLowest() : NONE;
        }
        int word = block << 6 | Long.numberOfTrailingZeros(used);
        long bits = members[word];
        long rest = bits & (bits - 1);
        members[word] = rest;
        // Whether a word has emptied is a coin toss, which arithmetic settles faster than a branch.
        usedWords[block] = used & (used - oneIfZero(rest));
        return word << 6 | Long.numberOfTrailingZeros(bits);
    }

    /** Returns whether any is used. If not, it goes back to the start. */
    private boolean skipEmptyBlocks() {
        while (++block < usedWords.length) {
            if (usedWords[block] != 0) {
                return true;
            }
        }
        block = 0;
        return false;
    }

    /** Lists its lowest members in order, as many as fit, and returns how many. */
    int lowest(int[] into) {
        int count = 0;
        for (int at = block; at < usedWords.length; at++) {
            for (long words = usedWords[at]; words != 0; words &= words - 1) {
                int word = at << 6 | Long.numberOfTrailingZeros(words);
                for (long bits = members[word]; bits != 0; bits &= bits - 1) {
                    into[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
                    if (count == into.length) {
                        return count;
                    }
                }
            }
        }
        return count;
    }

    private static int oneIfZero(long bits) {
        return Long.numberOfTrailingZeros(bits) >>> 6;
    }
}
