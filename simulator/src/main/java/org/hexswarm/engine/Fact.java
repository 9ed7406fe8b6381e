package org.hexswarm.engine;

import org.hexswarm.program.Limits;

/**
 * What is known of a word before the program runs, should it be used as a reference.
 *
 * @param slot what the word's slot is, unless the word is null
 * @param low the least that its offset can be; above {@code high} if the word can only be null
 */
record Fact(Slot slot, int low, int high, boolean nullable) {
    private static final int MAX_OFFSET = Limits.STATE_BITS - 1;

    static final Fact ANY = new Fact(Slot.UNKNOWN, 0, MAX_OFFSET, true);

    /** Of a value that never comes to be, as from a function that never returns. */
    static final Fact NOTHING = new Fact(Slot.OWN, MAX_OFFSET, 0, false);

    /** Each includes those before it. */
    enum Slot {
        OWN,
        OPEN,
        UNKNOWN
    }

    static Fact of(int constant) {
        if (constant == -1) {
            return new Fact(Slot.OWN, MAX_OFFSET, 0, true);
        }
        return constant >= 0 && constant <= MAX_OFFSET ? new Fact(Slot.OWN, constant, constant, false) : ANY;
    }

    Fact or(Fact other) {
        return new Fact(
                slot.compareTo(other.slot) > 0 ? slot : other.slot,
                Math.min(low, other.low),
                Math.max(high, other.high),
                nullable || other.nullable);
    }

    /** After an instruction that checked the reference and added from {@code least} to {@code most} to its offset. */
    Fact advanced(int least, int most) {
        return new Fact(
                slot == Slot.OWN ? Slot.OWN : Slot.OPEN,
                Math.min(low + least, MAX_OFFSET),
                Math.min(high + most, MAX_OFFSET),
                false);
    }

    Fact inNeighbor() {
        return new Fact(Slot.OPEN, low, high, false);
    }

    /** Whether the reference, if it is not null, surely has so many bits beyond it within a limit. */
    boolean hasRoom(int bits, int limit) {
        return slot != Slot.UNKNOWN && low <= high && high + bits <= limit;
    }

    boolean hasFixedOffset() {
        return low == high;
    }

    boolean isConstant() {
        return slot == Slot.OWN && hasFixedOffset() && !nullable;
    }

    // By hand: the generated ones link through invokedynamic, which a short run would notice.

    @Override
    public boolean equals(Object other) {
        return other instanceof Fact fact
                && slot == fact.slot
                && low == fact.low
                && high == fact.high
                && nullable == fact.nullable;
    }

    @Override
    public int hashCode() {
        return slot.ordinal() << 17 | low << 9 | high << 1 | (nullable ? 1 : 0);
    }
}
