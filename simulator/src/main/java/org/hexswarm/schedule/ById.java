package org.hexswarm.schedule;

/** The same order in every sweep. */
record ById(int positions, boolean falling) implements Order {
    @Override
    public long keyOf(long sweep) {
        return 0;
    }

    @Override
    public int positionOf(int particle, long key) {
        return falling ? positions - 1 - particle : particle;
    }

    @Override
    public int particleAt(int position, long key) {
        return positionOf(position, key);
    }
}
