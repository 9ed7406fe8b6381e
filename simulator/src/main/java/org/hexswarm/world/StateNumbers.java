package org.hexswarm.world;

import org.hexswarm.program.State;

/** Numbers states as they come up, from 1, so that several fit in one long. */
final class StateNumbers {
    static final int BITS = 15;

    static final int NONE = 0;
    static final int MAX = (1 << BITS) - 1;

    /** Odd and about 2^64 over the golden ratio: the top bits of a product make a good hash. */
    static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** {@link State#WORDS} for each number. */
    private final long[] states = new long[State.WORDS << BITS];

    /** By hash, with linear probing; 0 is free. */
    private final char[] numbers = new char[2 << BITS];

    /** By number, for {@link IdleStates}. */
    final byte[] idleness = new byte[1 << BITS];

    private int count;

    /** How many more states can get a number. */
    int room() {
        return MAX - count;
    }

    /** Of {@link State#WORDS} words. There must be {@link #room}. */
    int of(long[] words) {
        long hash = 0;
        for (int word = 0; word < State.WORDS; word++) {
            hash = (Long.rotateLeft(hash, 23) ^ words[word]) * SCATTER;
        }
        int slot = (int) (hash >>> -(BITS + 1));
        while (numbers[slot] != 0 && !is(numbers[slot], words)) {
            slot = (slot + 1) & (numbers.length - 1);
        }
        if (numbers[slot] == 0) {
            numbers[slot] = (char) ++count;
            System.arraycopy(words, 0, states, count * State.WORDS, State.WORDS);
        }
        return numbers[slot];
    }

    private boolean is(int number, long[] words) {
        long differences = 0;
        for (int word = 0; word < State.WORDS; word++) {
            differences |= word(number, word) ^ words[word];
        }
        return differences == 0;
    }

    long word(int number, int word) {
        return states[number * State.WORDS + word];
    }

    void read(int number, long[] into, int at) {
        System.arraycopy(states, number * State.WORDS, into, at, State.WORDS);
    }
}
