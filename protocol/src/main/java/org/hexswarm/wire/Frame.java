package org.hexswarm.wire;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * One request or reply.
 *
 * <p>The epoch takes no room: it is folded into the check. So a damaged frame decodes to an epoch that nobody holds, and
 * a receiver may trust a frame only after {@link #isPublic} or {@link #belongsTo}.
 */
public record Frame(boolean isReply, int address, int epoch, int sequence, ByteString body) {
    private static final int HEADER_BYTES = 4;
    private static final int REPLY_BIT = 0x8000;

    static final int OVERHEAD_BYTES = HEADER_BYTES + Integer.BYTES;

    public static Frame publicRequest(int sequence, ByteString body) {
        return new Frame(false, 0, 0, sequence, body);
    }

    public Frame reply(ByteString answer) {
        return new Frame(true, address, epoch, sequence, answer);
    }

    public boolean isPublic() {
        return belongsTo(0, 0);
    }

    public boolean belongsTo(int connectionAddress, int connectionEpoch) {
        return address == connectionAddress && epoch == connectionEpoch;
    }

    /** Apart from the reply bit, so as a request and its reply have. */
    public boolean hasHeaderOf(Frame other) {
        return sequence == other.sequence && belongsTo(other.address, other.epoch);
    }

    /** The bytes to send. A public frame starts with a zero, which ends any noise before it. */
    public byte[] encode() {
        return isPublic() ? encodeAgain() : Cobs.encode(pack());
    }

    /** The bytes to send after a first try failed, perhaps through noise. */
    public byte[] encodeAgain() {
        byte[] frame = Cobs.encode(pack());
        byte[] fenced = new byte[frame.length + 1];
        System.arraycopy(frame, 0, fenced, 1, frame.length);
        return fenced;
    }

    private byte[] pack() {
        ByteBuffer packed = ByteBuffer.allocate(OVERHEAD_BYTES + body.size()).order(ByteOrder.LITTLE_ENDIAN);
        packed.putShort((short) (isReply ? address | REPLY_BIT : address)).putShort((short) sequence);
        body.copyTo(packed);
        return packed.putInt(crcOf(packed.array()) ^ epoch).array();
    }

    static Frame unpack(byte[] packed) {
        ByteBuffer fields = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
        int address = fields.getShort();
        int sequence = Short.toUnsignedInt(fields.getShort());
        ByteString body = ByteString.copyFrom(fields, packed.length - OVERHEAD_BYTES);
        int epoch = crcOf(packed) ^ fields.getInt();
        return new Frame((address & REPLY_BIT) != 0, address & Wire.MAX_ADDRESS, epoch, sequence, body);
    }

    private static int crcOf(byte[] packed) {
        CRC32 crc = new CRC32();
        crc.update(packed, 0, packed.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
