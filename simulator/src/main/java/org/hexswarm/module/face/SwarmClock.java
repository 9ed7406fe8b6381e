package org.hexswarm.module.face;

import org.hexswarm.wire.Frame;

/** The clock that stamps steps: the board's ticks, pushed forward by every later clock that the module hears. */
final class SwarmClock {
    /** A byte is ten bits on the line, and a second is 10,000 ticks. */
    static final long BYTE_TICKS_AT_ONE_BAUD = 100_000;

    /** Header, check, COBS and the closing zero. */
    private static final int FRAMING_BYTES = 10;

    private final Ticks ticks;
    private final int baud;
    private long offset;

    /** The greatest value that the module has heard or logged. */
    private long latest;

    SwarmClock(Ticks ticks, int baud, int start) {
        this.ticks = ticks;
        this.baud = baud;
        this.latest = Integer.toUnsignedLong(start);
        this.offset = Math.max(1, latest) - realTime();
    }

    private long realTime() {
        return ticks.now();
    }

    long read() {
        return realTime() + offset;
    }

    /** Takes a value from a frame, which has aged on the wire. 0 is no value. */
    void hear(int value, Frame frame) {
        if (value != 0) {
            long heard = Integer.toUnsignedLong(value);
            long wire = baud == 0 ? 0 : (frame.body().size() + FRAMING_BYTES) * BYTE_TICKS_AT_ONE_BAUD / baud;
            latest = Math.max(latest, heard);
            push(heard + Math.max(0, wire - 1));
        }
    }

    /** For a step: later than all that the module knows of. */
    int stamp() {
        push(latest + 1);
        return seal();
    }

    /** The present value, which every later stamp will exceed. */
    int seal() {
        latest = read();
        return (int) latest;
    }

    /** Raises the clock until it reads at least that. */
    void push(long value) {
        offset += Math.max(0, value - read());
    }
}
