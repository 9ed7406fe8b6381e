package org.hexswarm.world;

import java.util.Arrays;
import org.hexswarm.program.State;

/**
 * Remembers states in which a contracted particle did nothing without even looking at an edge. The program is
 * deterministic, so whoever comes to be in such a state need not be woken. A new entry may push out an old one.
 */
final class IdleStates {
    private static final int ENTRY_BITS = 10;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final World world;
    private final long[] entries = new long[State.WORDS << ENTRY_BITS];
    private final boolean[] used = new boolean[1 << ENTRY_BITS];
    private final long[] state = new long[State.WORDS];

    IdleStates(World world) {
        this.world = world;
    }

    void add(int particle) {
        if (!world.isExpanded(particle)) {
            int entry = entryOf(particle);
            used[entry] = true;
            System.arraycopy(state, 0, entries, entry * State.WORDS, State.WORDS);
        }
    }

    boolean holds(int particle) {
        if (world.isExpanded(particle)) {
            return false;
        }
        int entry = entryOf(particle);
        int at = entry * State.WORDS;
        return used[entry] && ((entries[at] ^ state[0]) | (entries[at+1] ^ state[1]) | (entries[at+2] ^ state[2]) | (entries[at+3] ^ state[3])) == 0;
    }

    private int entryOf(int particle) {
        world.readState(particle, state, 0);
        return (int) ((((state[0] * MIXER + state[1]) * MIXER + state[2]) * MIXER + state[3]) * MIXER >>> -ENTRY_BITS);
    }
}
