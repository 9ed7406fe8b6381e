package org.hexswarm.trace;

import com.google.protobuf.WireFormat;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Bytes in protobuf's encoding, in a buffer that is used again and again. The generated builders would allocate, and
 * walk each column twice to learn its size.
 */
final class Column {
    private byte[] bytes = new byte[64];
    private int size;

    void addByte(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) value;
    }

    void addVarint(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            addByte((int) rest | 0x80);
        }
        addByte((int) rest);
    }

    void addField(int number, long value) {
        addVarint((long) number << 3 | WireFormat.WIRETYPE_VARINT);
        addVarint(value);
    }

    /** Moves another column into this one, as a packed field. */
    void addField(int number, Column packed) {
        if (packed.size > 0) {
            addVarint((long) number << 3 | WireFormat.WIRETYPE_LENGTH_DELIMITED);
            addVarint(packed.size);
            if (size + packed.size > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (size + packed.size));
            }
            System.arraycopy(packed.bytes, 0, bytes, size, packed.size);
            size += packed.size;
            packed.size = 0;
        }
    }

    /** Empties the column. The result holds until the next byte is added. */
    ByteBuffer drain() {
        ByteBuffer all = ByteBuffer.wrap(bytes, 0, size);
        size = 0;
        return all;
    }
}
