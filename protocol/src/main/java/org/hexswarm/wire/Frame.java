package org.hexswarm.wire;

import static org.hexswarm.lattice.DrawStream.mix;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * One request or reply.
 *
 * <p>The epoch takes no room: it is folded into the check. So a damaged frame decodes to an epoch that nobody holds, and
 * a receiver may trust a frame only after {@link #isPublic} or {@link #belongsTo}. A <em>short</em> frame folds its header in
 * too, so only one who expects that header can read it.
 */
public record Frame(boolean isReply, int address, int epoch, int sequence, ByteString body, boolean isShort) {
    private static final int HEADER_BYTES = 4;
    private static final int REPLY_BIT = 0x8000;

    /** One with its whole header. */
    public Frame(boolean isReply, int address, int epoch, int sequence, ByteString body) {
        this(isReply, address, epoch, sequence, body, false);
    }

    public static Frame publicRequest(int sequence, ByteString body) {
        return new Frame(false, 0, 0, sequence, body);
    }

    /** Reads a packet as a frame with its whole header. Null if it has no room for one. */
    public static @Nullable Frame of(Packet packet) {
        ByteString content = packet.content();
        if (content.size() < HEADER_BYTES) {
            return null;
        }
        int address = twoBytesAt(content, 0);
        return new Frame(
                (address & REPLY_BIT) != 0,
                address & Wire.MAX_ADDRESS,
                packet.key(),
                twoBytesAt(content, 2),
                content.substring(HEADER_BYTES));
    }

    private static int twoBytesAt(ByteString bytes, int at) {
        return (bytes.byteAt(at) & 0xFF) | (bytes.byteAt(at + 1) & 0xFF) << Byte.SIZE;
    }

    /** Reads a packet as the short frame that has this one's header. Null if it is not that. */
    public @Nullable Frame readShort(Packet packet) {
        ByteString content = packet.content();
        if (packet.key() != shortKey() || (!isReply && (content.isEmpty() || content.byteAt(0) != (byte) address))) {
            return null;
        }
        return new Frame(isReply, address, epoch, sequence, content.substring(isReply ? 0 : 1), true);
    }

    /** Mixed, so that no damage to a few bits turns one header's key into another's. */
    public int shortKey() {
        return mix(mix(epoch) + header());
    }

    private int header() {
        return sequence << Short.SIZE | (isReply ? REPLY_BIT : 0) | address;
    }

    public Frame reply(ByteString answer) {
        return new Frame(true, address, epoch, sequence, answer, isShort);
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
        return isPublic() ? encodeAgain() : pack().encode();
    }

    /** The bytes to send after a first try failed, perhaps through noise. */
    public byte[] encodeAgain() {
        byte[] frame = pack().encode();
        byte[] fenced = new byte[frame.length + 1];
        System.arraycopy(frame, 0, fenced, 1, frame.length);
        return fenced;
    }

    /** A short request keeps the header's first byte, so that few modules of a bus can take a damaged one for theirs. */
    private Packet pack() {
        int shortBytes = isReply ? 0 : 1;
        byte[] header = new byte[isShort ? shortBytes : HEADER_BYTES];
        for (int at = 0; at < header.length; at++) {
            header[at] = (byte) (header() >>> (at * Byte.SIZE));
        }
        return new Packet(ByteString.copyFrom(header).concat(body), isShort ? shortKey() : epoch);
    }
}
