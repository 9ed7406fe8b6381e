package org.hexswarm.algorithm.obd;

/** One token of a comparison train. The counts are in rising order. */
enum Car {
    EMPTY,
    MINUS_ONE,
    ZERO,
    ONE,
    TWO,
    THREE,
    /** Follows the last count. */
    END,
    /** Travels back to the challenger: its segment is the smaller. */
    WIN;

    static Car carrying(int count) {
        return values()[ZERO.ordinal() + count];
    }

    boolean isCount() {
        return this != EMPTY && ordinal() < END.ordinal();
    }

    int count() {
        return ordinal() - ZERO.ordinal();
    }
}
