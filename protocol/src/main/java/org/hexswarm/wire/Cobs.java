package org.hexswarm.wire;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Consistent overhead byte stuffing: rewrites bytes so that none is zero, and zero can end a frame. */
final class Cobs {
    /** The code of a block of 254 bytes, which alone is not followed by an implied zero. */
    private static final int FULL_BLOCK = 0xFF;

    private Cobs() {}

    static int encodedLimit(int bytes) {
        return bytes + bytes / (FULL_BLOCK - 1) + 1;
    }

    /** With the zero that ends the frame. */
    static byte[] encode(byte[] plain) {
        byte[] encoded = new byte[encodedLimit(plain.length) + 1];
        int block = 0;
        int end = 1;
        for (byte value : plain) {
            if (value != 0) {
                encoded[end++] = value;
            }
            if (value == 0 || end - block == FULL_BLOCK) {
                encoded[block] = (byte) (end - block);
                block = end++;
            }
        }
        encoded[block] = (byte) (end - block);
        return Arrays.copyOf(encoded, end + 1);
    }

    /** Takes bytes that are not zero. Null if a block runs past their end. */
    static byte @Nullable [] decode(byte[] encoded, int length) {
        byte[] plain = new byte[length];
        int size = 0;
        for (int block = 0; block < length; ) {
            int code = encoded[block] & 0xFF;
            if (block + code > length) {
                return null;
            }
            System.arraycopy(encoded, block + 1, plain, size, code - 1);
            block += code;
            size += code == FULL_BLOCK || block == length ? code - 1 : code;
        }
        return Arrays.copyOf(plain, size);
    }
}
