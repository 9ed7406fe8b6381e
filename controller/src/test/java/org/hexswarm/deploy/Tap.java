package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hexswarm.emulation.Bus;
import org.hexswarm.emulation.Eavesdropper;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Packet;
import org.hexswarm.wire.Port;

/** A port in front of a bus, through which a test watches requests and tampers with bytes. */
final class Tap implements Port {
    /** A request as it was sent. */
    record Sent(Packet packet, Request request) {}

    final List<Sent> sent = new ArrayList<>();

    /** Hears of each request just before it goes out. */
    Consumer<Sent> beforeSending = request -> {};

    UnaryOperator<byte[]> toModules = bytes -> bytes;
    UnaryOperator<byte[]> toController = bytes -> bytes;

    private final Bus bus;
    private final Eavesdropper eavesdropper = new Eavesdropper();

    Tap(Bus bus) {
        this.bus = bus;
    }

    Bus bus() {
        return bus;
    }

    long count(Request.ActionCase action) {
        return sent.stream()
                .filter(one -> one.request().getActionCase() == action)
                .count();
    }

    @Override
    public String name() {
        return bus.name();
    }

    @Override
    public int baud() {
        return bus.baud();
    }

    @Override
    public void open(Listener listener) {
        bus.open(new Listener() {
            @Override
            public void received(byte[] bytes) {
                listener.received(toController.apply(bytes));
            }

            @Override
            public void lost() {
                listener.lost();
            }
        });
    }

    @Override
    public void write(byte[] frame) {
        Eavesdropper.Heard heard = eavesdropper.hear(frame);
        Sent request = new Sent(heard.packet(), heard.request());
        sent.add(request);
        beforeSending.accept(request);
        byte[] passed = toModules.apply(frame);
        if (passed.length > 0) {
            bus.write(passed);
        }
    }

    @Override
    public void close() {
        bus.close();
    }
}
