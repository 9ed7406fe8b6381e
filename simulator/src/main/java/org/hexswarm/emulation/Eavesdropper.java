package org.hexswarm.emulation;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.HashSet;
import java.util.Set;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Packet;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;

/** Reads the requests that a controller writes to a bus, whoever they are for, short ones included. */
public final class Eavesdropper {
    /** One request. A repeat equals it. */
    public record Heard(Packet packet, ByteString body) {
        public boolean isPublic() {
            return packet.key() == 0;
        }

        /** The lowest byte of the address, which every request has. */
        byte addressByte() {
            return packet.content().byteAt(0);
        }

        /** One with no action if the body cannot be read. */
        public Request request() {
            try {
                return Request.parseFrom(body);
            } catch (InvalidProtocolBufferException e) {
                return Request.getDefaultInstance();
            }
        }
    }

    private final FrameDecoder decoder = FrameDecoder.ofPackets(Wire.MAX_REQUEST_BYTES, this::read);

    /** Of public frames and of every connection. A packet with any other key is short. */
    private final Set<Integer> epochs = new HashSet<>(Set.of(0));

    private @Nullable Heard latest;

    /** Null unless the bytes end a request. */
    public @Nullable Heard hear(byte[] bytes) {
        latest = null;
        decoder.accept(bytes);
        return latest;
    }

    private void read(Packet packet) {
        Frame whole = epochs.contains(packet.key()) ? Frame.of(packet) : null;
        if (!packet.content().isEmpty()) {
            latest = new Heard(
                    packet, whole != null ? whole.body() : packet.content().substring(1));
            if (latest.isPublic()) {
                epochs.add(latest.request().getAttach().getEpoch());
            }
        }
    }
}
