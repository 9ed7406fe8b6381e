package org.hexswarm.deploy;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hexswarm.module.Board;
import org.hexswarm.module.Firmware;
import org.hexswarm.proto.Reply;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Packet;
import org.hexswarm.wire.Wire;

/** Firmware with something between it and its board. */
final class Tamper {
    private Tamper() {}

    /** One module's replies are rewritten, and get a good check, as if its firmware were wrong. */
    static Firmware.Factory replies(Firmware.Factory firmware, long module, Consumer<Reply.Builder> change) {
        return board -> {
            int[] epoch = {0};
            FrameDecoder decoder = FrameDecoder.ofPackets(Wire.MAX_REPLY_BYTES, packet -> {
                try {
                    // Any other reply is short, and has no header.
                    Frame whole = packet.key() == 0 || packet.key() == epoch[0] ? Frame.of(packet) : null;
                    Reply.Builder reply = Reply.parseFrom(whole != null ? whole.body() : packet.content()).toBuilder();
                    epoch[0] = reply.hasHello() ? reply.getHello().getEpoch() : epoch[0];
                    change.accept(reply);
                    ByteString body = reply.build().toByteString();
                    board.send(whole != null ? whole.reply(body).encode() : new Packet(body, packet.key()).encode());
                } catch (InvalidProtocolBufferException e) {
                    throw new AssertionError(e);
                }
            });
            return firmware.flash(proxy((proxy, method, arguments) -> {
                if (method.getName().equals("send") && board.id() == module) {
                    decoder.accept((byte[]) arguments[0]);
                    return null;
                }
                return method.invoke(board, arguments);
            }));
        };
    }

    /** Tells of each call that the firmware makes to its board, by name. */
    static Firmware.Factory watched(Firmware.Factory firmware, BiConsumer<Board, String> watcher) {
        return board -> firmware.flash(proxy((proxy, method, arguments) -> {
            watcher.accept(board, method.getName());
            return method.invoke(board, arguments);
        }));
    }

    private static Board proxy(InvocationHandler handler) {
        return (Board) Proxy.newProxyInstance(Board.class.getClassLoader(), new Class<?>[] {Board.class}, handler);
    }
}
