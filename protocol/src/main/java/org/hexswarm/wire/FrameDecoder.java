package org.hexswarm.wire;

import java.util.function.Consumer;

/** Turns a stream of bytes, split anywhere, into frames. It drops what cannot be one, and recovers at the next zero. */
public final class FrameDecoder {
    private final int maxFrameBytes;
    private final Consumer<Frame> receiver;
    private final byte[] encoded;

    /** One more than the buffer holds once a frame has overflowed it. */
    private int length;

    /** The limit is on a frame's size before COBS. */
    public FrameDecoder(int maxFrameBytes, Consumer<Frame> receiver) {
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
        byte[] packed = length <= encoded.length ? Cobs.decode(encoded, length) : null;
        length = 0;
        if (packed != null && packed.length >= Frame.OVERHEAD_BYTES && packed.length <= maxFrameBytes) {
            receiver.accept(Frame.unpack(packed));
        }
    }
}
