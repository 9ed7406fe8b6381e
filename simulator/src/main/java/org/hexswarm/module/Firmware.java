package org.hexswarm.module;

/** What runs on a {@link Board}: the simulated module, or a binding of the C core. */
public interface Firmware {
    /** Puts firmware on boards. */
    @FunctionalInterface
    interface Factory {
        /** The firmware does nothing until it is booted. */
        Firmware flash(Board board);
    }

    /** Power-on, and every later reset: forgets all but what the board stores. */
    void boot();

    /** Takes bytes from the line, and sends any replies before it returns. */
    void receive(byte[] bytes);

    /** Lets time pass, for the motors, the watchdog and a blinking light. */
    void tick();
}
