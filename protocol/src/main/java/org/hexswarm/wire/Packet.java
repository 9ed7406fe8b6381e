package org.hexswarm.wire;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a {@link Frame}, before it is known whether that is a short one.
 *
 * @param content all but the check
 * @param key what the check adds to the content's CRC: a frame's epoch, or a short frame's {@link Frame#shortKey}
 */
public record Packet(ByteString content, int key) {
    private static final int CHECK_BYTES = Integer.BYTES;

    /** Takes what came between two zeros. Null if that is bad COBS, has no room for a check, or is too long. */
    public static @Nullable Packet decode(byte[] encoded, int length, int maxBytes) {
        byte[] plain = Cobs.decode(encoded, length);
        if (plain == null || plain.length < CHECK_BYTES || plain.length > maxBytes) {
            return null;
        }
        int size = plain.length - CHECK_BYTES;
        int check = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).getInt(size);
        return new Packet(ByteString.copyFrom(plain, 0, size), crcOf(plain, size) ^ check);
    }

    /** With the zero that ends it. */
    public byte[] encode() {
        ByteBuffer plain = ByteBuffer.allocate(content.size() + CHECK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        content.copyTo(plain);
        return Cobs.encode(
                plain.putInt(crcOf(plain.array(), content.size()) ^ key).array());
    }

    private static int crcOf(byte[] bytes, int size) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, size);
        return (int) crc.getValue();
    }
}
