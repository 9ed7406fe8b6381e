package org.hexswarm.program;

import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;

/** One particle's memory: up to 256 bits, as an immutable value. */
public final class State {
    /** The longs that the largest state fills. */
    public static final int WORDS = Limits.STATE_BITS / Long.SIZE;

    public static final State ZERO = new State(new long[WORDS]);

    private final long[] words;

    private State(long[] words) {
        this.words = words;
    }

    public static State fromWords(long[] from, int at, int count) {
        long[] words = new long[WORDS];
        System.arraycopy(from, at, words, 0, count);
        return new State(words);
    }

    /** Missing bytes are zero. */
    public static State fromBytes(ByteString bytes) {
        return fromBytes(bytes.toByteArray(), 0, bytes.size());
    }

    public static State fromBytes(byte[] from, int at, int count) {
        if (count > WORDS * Long.BYTES) {
            throw new IllegalArgumentException("a state of " + count + " bytes");
        }
        long[] words = new long[WORDS];
        for (int i = 0; i < count; i++) {
            words[i / Long.BYTES] |= (from[at + i] & 0xFFL) << (i % Long.BYTES * Byte.SIZE);
        }
        return new State(words);
    }

    public ByteString toBytes(int count) {
        byte[] bytes = new byte[count];
        copyTo(bytes, 0, count);
        return ByteString.copyFrom(bytes);
    }

    public void copyTo(byte[] into, int at, int count) {
        for (int i = 0; i < count; i++) {
            into[at + i] = (byte) (words[i / Long.BYTES] >>> (i % Long.BYTES * Byte.SIZE));
        }
    }

    public long word(int index) {
        return words[index];
    }

    public void copyTo(long[] into, int at, int count) {
        System.arraycopy(words, 0, into, at, count);
    }

    public int get(int offset, int width) {
        return Bits.get(words, offset, width);
    }

    public State with(int offset, int width, int value) {
        long[] changed = words.clone();
        Bits.set(changed, offset, width, value);
        return new State(changed);
    }

    /** Whether every bit from {@code bits} on is clear. */
    public boolean fitsIn(int bits) {
        return BitSet.valueOf(words).length() <= bits;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State state && Arrays.equals(words, state.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return HexFormat.of().formatHex(toBytes(WORDS * Long.BYTES).toByteArray());
    }
}
