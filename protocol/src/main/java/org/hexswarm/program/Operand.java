package org.hexswarm.program;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;

/** How a number is written in the code: little-endian, in so many bytes. */
public enum Operand {
    NONE(0, 0, 0),
    U8(1, 0, 0xFF),
    S8(1, Byte.MIN_VALUE, Byte.MAX_VALUE),
    U16(2, 0, 0xFFFF),
    S32(4, Integer.MIN_VALUE, Integer.MAX_VALUE);

    private final int bytes;
    private final int min;
    private final int max;

    Operand(int bytes, int min, int max) {
        this.bytes = bytes;
        this.min = min;
        this.max = max;
    }

    public int bytes() {
        return bytes;
    }

    public boolean holds(int value) {
        return value >= min && value <= max;
    }

    int read(ByteString code, int at) {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (code.byteAt(at + i) & 0xFF) << (Byte.SIZE * i);
        }
        return this == S8 ? (byte) value : value;
    }

    void write(ByteArrayOutputStream code, int value) {
        if (!holds(value)) {
            throw new IllegalArgumentException(value + " does not fit " + this);
        }
        for (int i = 0; i < bytes; i++) {
            code.write(value >> (Byte.SIZE * i));
        }
    }
}
