package org.hexswarm.emulation;

import static org.hexswarm.loop.EventLoop.MILLISECOND;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.module.Board;
import org.hexswarm.module.Firmware;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.Light;

/** What every emulated board has, however it moves: power, storage, a light, and a serial line for a {@link Bus}. */
public abstract class SerialBoard implements Board {
    private static final long BLACKOUT_NANOS = 20 * EventLoop.SECOND;

    private final EventLoop loop;
    private final long bootloaderNanos;
    private final long id;
    private final Capabilities capabilities;

    private final ByteArrayOutputStream outbox = new ByteArrayOutputStream();
    /** Of the last address that it was offered, for an {@link Audience} of whichever bus it is on. */
    byte addressByte;

    private ByteString program = ByteString.EMPTY;
    private int counter;
    private Light light = Light.LIGHT_OFF;
    private boolean powered;
    private long inBootloaderUntilNanos;

    protected SerialBoard(EventLoop loop, Faults faults, long id, Capabilities capabilities) {
        this.loop = loop;
        this.bootloaderNanos = faults.nanosOf(Fault.BOOTLOADER);
        this.id = id;
        this.capabilities = capabilities;
    }

    protected abstract Firmware firmware();

    public Light light() {
        return light;
    }

    public boolean isMoving() {
        return motion() == Motion.RUNNING;
    }

    /** Also powers a board on. */
    public void reset() {
        stopMotors();
        program = capabilities.getKeepsProgram() ? program : ByteString.EMPTY;
        counter = capabilities.getKeepsCounter() ? counter : 0;
        outbox.reset();
        powered = true;
        stayInBootloader();
        firmware().boot();
    }

    public boolean isPowered() {
        return powered;
    }

    public void powerOff() {
        stopMotors();
        outbox.reset();
        powered = false;
    }

    /** Cuts the power for longer than controllers wait. */
    public void blackOut() {
        powerOff();
        loop.after(BLACKOUT_NANOS, this::reset);
    }

    protected void receive(byte[] bytes) {
        if (loop.now() < inBootloaderUntilNanos) {
            stayInBootloader();
        } else if (powered) {
            firmware().receive(bytes);
        }
    }

    private void stayInBootloader() {
        inBootloaderUntilNanos = loop.now() + bootloaderNanos;
    }

    boolean hasSpoken() {
        return outbox.size() > 0;
    }

    byte[] takeSpeech() {
        byte[] speech = outbox.toByteArray();
        outbox.reset();
        return speech;
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public int millis() {
        // Each board's clock starts somewhere else.
        return (int) (id + loop.now() / MILLISECOND);
    }

    @Override
    public void send(byte[] bytes) {
        outbox.writeBytes(bytes);
    }

    @Override
    public ByteString storedProgram() {
        return program;
    }

    @Override
    public void storeProgram(ByteString image) {
        program = image;
    }

    @Override
    public int storedCounter() {
        return counter;
    }

    @Override
    public void storeCounter(int newCounter) {
        counter = newCounter;
    }

    @Override
    public void show(Light shown) {
        light = shown;
    }
}
