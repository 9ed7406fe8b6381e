package org.hexswarm.world;

import org.hexswarm.program.State;

/**
 * Remembers states in which a contracted particle did nothing without drawing, or even looking at an edge. Nothing
 * else can sway a program, so whoever comes to be in such a state need not be woken. A new entry may push out an old one.
 */
final class IdleStates {
    private static final int MOST_ENTRIES = 1024;

    // What is noted beside a state's number, which spares a look at the state. At first it is neither.
    private static final byte IDLE = 1;
    private static final byte BUSY = 2;

    private final World world;
    private final boolean[] used;
    private final long[] entries;
    private final long[] state = new long[State.WORDS];

    IdleStates(World world) {
        this.world = world;
        this.used = new boolean[Math.min(MOST_ENTRIES, 4 * Integer.highestOneBit(world.size()))];
        this.entries = new long[used.length * State.WORDS];
    }

    void add(int particle) {
        if (!world.isExpanded(particle)) {
            int entry = entryOf(particle);
            used[entry] = true;
            note(world.stateNumber(particle), true);
            System.arraycopy(state, 0, entries, entry * State.WORDS, State.WORDS);
        }
    }

    boolean holds(int particle) {
        long occupant = world.occupantOf(particle);
        if (Occupant.isExpanded(occupant)) {
            return false;
        }
        int number = Occupant.number(occupant);
        int noted = number == StateNumbers.NONE ? 0 : world.stateNumbers().idleness[number];
        return noted == 0 ? note(number, hasEntry(particle)) : noted == IDLE;
    }

    private boolean note(int number, boolean isIdle) {
        if (number != StateNumbers.NONE) {
            world.stateNumbers().idleness[number] = isIdle ? IDLE : BUSY;
        }
        return isIdle;
    }

    private boolean hasEntry(int particle) {
        int entry = entryOf(particle);
        long differences = 0;
        for (int word = 0; word < State.WORDS; word++) {
            differences |= entries[entry * State.WORDS + word] ^ state[word];
        }
        return differences == 0 && used[entry];
    }

    /** Also reads its state. */
    private int entryOf(int particle) {
        world.readState(particle, state, 0);
        long hash = 0;
        for (int word = 0; word < State.WORDS; word++) {
            hash = (Long.rotateLeft(hash, Integer.SIZE) + state[word]) * StateNumbers.SCATTER;
        }
        return (int) (hash >>> 54) & (used.length - 1);
    }
}
