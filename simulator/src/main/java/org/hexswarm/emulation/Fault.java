package org.hexswarm.emulation;

import java.util.Locale;

/** What can be made to go wrong. The first six happen by chance, and the others once, at a given count. */
public enum Fault {
    /** A frame is lost. */
    LOSS,
    /** A frame has bits flipped or bytes dropped. */
    DAMAGE,
    /** A frame arrives a second time, later. */
    DUPLICATE,
    /** A frame arrives late, behind others. */
    DELAY,
    /** Stray bytes come before a frame. */
    NOISE,
    /** With a request, a module whose motors are still is reset. */
    REBOOT,
    /** The n-th move to start jams halfway. */
    JAM,
    /** The n-th move to start has its module reset halfway. */
    BROWNOUT,
    /** The module that gives the n-th reply then loses its power for 20 seconds, which is longer than controllers wait. */
    BLACKOUT,
    /** At the n-th request its cable comes out, for a second. */
    UNPLUG;

    public boolean isByChance() {
        return compareTo(REBOOT) <= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
