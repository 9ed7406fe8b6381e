package org.hexswarm.emulation;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hexswarm.error.LinkException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.wire.Port;
import org.jspecify.annotations.Nullable;

/** A half-duplex line with boards on it. Bytes take time, and boards that answer together garble each other. */
public final class Bus implements Port {
    /** What any reply takes to make, and an RS-485 driver to turn round. */
    private static final long TURNAROUND_NANOS = 200_000;

    private static final long UNPLUGGED_NANOS = EventLoop.SECOND;

    private static final byte[] STRAY_TEXT = "batt=3.91V t=24C\r\n".getBytes(StandardCharsets.US_ASCII);

    private final EventLoop loop;
    private final Faults faults;
    private final String name;
    private final int baud;
    private final Adapter adapter;
    private final ComputeTime computeTime;
    private final List<SerialBoard> boards = new ArrayList<>();

    private final Audience audience;
    private final Eavesdropper eavesdropper = new Eavesdropper();

    /** Those that answer at this instant. */
    private final List<SerialBoard> speakers = new ArrayList<>();

    private @Nullable Listener listener;
    private boolean plugged = true;
    private boolean printing;
    private long freeAtNanos;
    private Traffic traffic = Traffic.NONE;

    Bus(EventLoop loop, Faults faults, String name, int baud, Duration computeTime) {
        this.loop = loop;
        this.faults = faults;
        this.name = name;
        this.baud = baud;
        this.adapter = new Adapter(loop, faults, this::hear);
        this.computeTime = new ComputeTime(computeTime);
        this.audience = new Audience(boards, faults);
    }

    /** The line to one board of a swarm that runs by itself, where requests bring on no reboots or blackouts. */
    public static Bus cableTo(SerialBoard board, EventLoop loop, Faults faults, String name, int baud) {
        Bus cable = new Bus(loop, faults.without(Fault.REBOOT, Fault.BLACKOUT), name, baud, Duration.ZERO);
        cable.boards.add(board);
        return cable;
    }

    /** What has been put on the line so far, both ways. */
    public Traffic traffic() {
        return traffic;
    }

    /** Boards may be added and taken off. */
    public List<SerialBoard> boards() {
        return boards;
    }

    /** Pulls the controller's cable. The boards keep their power. */
    public void unplug() {
        Listener told = listener;
        plugged = false;
        close();
        if (told != null) {
            loop.after(0, told::lost);
        }
    }

    public void plugIn() {
        plugged = true;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public void open(Listener newListener) {
        if (!plugged) {
            throw new LinkException("the emulated bus " + name + " is unplugged");
        }
        listener = newListener;
        if (!printing && faults.settingOf(Fault.TEXT) > 0) {
            printLater();
        }
    }

    private void printLater() {
        printing = listener != null;
        if (printing) {
            loop.after(EventLoop.SECOND / faults.settingOf(Fault.TEXT), () -> {
                adapter.hear(STRAY_TEXT);
                printLater();
            });
        }
    }

    @Override
    public void close() {
        listener = null;
    }

    @Override
    public void write(byte[] frame) {
        if (faults.strikes(Fault.UNPLUG)) {
            unplug();
            loop.after(UNPLUGGED_NANOS, this::plugIn);
        } else if (listener != null) {
            adapter.cross(() -> transmit(frame));
        }
    }

    private void transmit(byte[] frame) {
        long sendingNanos = occupy(frame.length, 0);
        if (adapter.echoes()) {
            loop.after(sendingNanos, () -> adapter.hear(frame));
        }
        if (baud == INSTANT) {
            deliver(frame);
        } else {
            loop.after(sendingNanos, () -> deliver(frame));
        }
    }

    /** Takes the line as soon as it is free, and gives the time until the last byte has arrived. */
    private long occupy(int bytes, long gapNanos) {
        traffic = traffic.plus(new Traffic(1, bytes));
        freeAtNanos = Math.max(freeAtNanos, loop.now() + gapNanos) + nanosFor(bytes);
        return Math.max(0, freeAtNanos - loop.now());
    }

    private void deliver(byte[] frame) {
        Eavesdropper.Heard heard = eavesdropper.hear(frame);
        computeTime.overhear(heard);
        for (SerialBoard board : audience.of(heard)) {
            faults.carry(frame, loop, bytes -> tell(board, bytes));
        }
        if (!boards.isEmpty() && faults.strikes(Fault.REBOOT)) {
            // As often as not, it is the one that has just acted, before its reply is out.
            List<SerialBoard> victims = speakers.isEmpty() || faults.pick(2) == 0 ? boards : speakers;
            SerialBoard victim = victims.get(faults.pick(victims.size()));
            if (victim.isPowered() && !victim.isMoving()) {
                victim.reset();
            }
        }
    }

    private void tell(SerialBoard board, byte[] bytes) {
        board.receive(bytes);
        if (board.hasSpoken()) {
            if (speakers.isEmpty()) {
                loop.after(0, this::answer);
            }
            speakers.add(board);
        }
    }

    private void answer() {
        List<byte[]> speeches = new ArrayList<>();
        for (SerialBoard speaker : speakers) {
            if (speaker.hasSpoken()) {
                speeches.add(speaker.takeSpeech());
                audience.noteSpeaker(speaker);
            }
        }
        SerialBoard first = speakers.get(0);
        speakers.clear();
        if (speeches.isEmpty()) {
            return;
        }
        byte[] heard = speeches.size() == 1 ? speeches.get(0) : Collision.of(speeches, faults);

        if (faults.strikes(Fault.BLACKOUT)) {
            first.blackOut();
        }
        long gapNanos = (baud == INSTANT ? 0 : TURNAROUND_NANOS) + computeTime.nanos();
        loop.after(occupy(heard.length, gapNanos), () -> faults.carry(heard, loop, adapter::hear));
    }

    private void hear(byte[] bytes) {
        if (listener != null) {
            listener.received(bytes);
        }
    }
}
