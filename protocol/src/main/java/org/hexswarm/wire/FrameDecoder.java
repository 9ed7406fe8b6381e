package org.hexswarm.wire;

import java.util.Optional;
import java.util.function.Consumer;

/** Turns a stream of bytes, split anywhere, into frames. It drops what cannot be one, and recovers at the next zero. */
public final class FrameDecoder {
    private final int maxFrameBytes;
    private final Consumer<Packet> receiver;
    private final byte[] encoded;

    /** One more than the buffer holds once a frame has overflowed it. */
    private int length;

    /** For frames with their whole header. The limit is on a frame's size before COBS. */
    public FrameDecoder(int maxFrameBytes, Consumer<Frame> receiver) {
        this(packet -> Optional.ofNullable(Frame.of(packet)).ifPresent(receiver), maxFrameBytes);
    }

    /** For a receiver that may be sent short frames. */
    public static FrameDecoder ofPackets(int maxFrameBytes, Consumer<Packet> receiver) {
        return new FrameDecoder(receiver, maxFrameBytes);
    }

    private FrameDecoder(Consumer<Packet> receiver, int maxFrameBytes) {
        this.maxFrameBytes = maxFrameBytes;
        this.receiver = receiver;
        this.encoded = new byte[Cobs.encodedLimit(maxFrameBytes)];
    }

    public void accept(byte[] bytes) {
        for (byte value : bytes) {
            if (value == 0) {
                endFrame();
            } else if (length < encoded.length) {
                encoded[length++] = value;
            } else {
                length = encoded.length + 1;
            }
        }
    }

    private void endFrame() {
        Packet packet = length <= encoded.length ? Packet.decode(encoded, length, maxFrameBytes) : null;
        length = 0;
        if (packet != null) {
            receiver.accept(packet);
        }
    }
}
