package org.hexswarm.schedule;

/** Gives each particle a position of its own in each sweep, and can say who holds a position. */
interface Order {
    /** Positions are below this. Not all need be held. */
    int positions();

    /** What the order of a sweep depends on, worked out once. */
    long keyOf(long sweep);

    int positionOf(int particle, long key);

    int particleAt(int position, long key);
}
