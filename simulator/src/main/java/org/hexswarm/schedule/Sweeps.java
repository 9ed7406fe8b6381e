package org.hexswarm.schedule;

/** Rounds in which each particle has exactly one turn. Only the awake ones cost anything. */
final class Sweeps implements Scheduler {
    private final int particles;
    private final Order order;

    private PositionSet awake;
    private PositionSet awakeNext;
    private long key;
    private long nextKey;
    private long finished;
    private int position = PositionSet.NONE;

    Sweeps(int particles, Order order) {
        this.particles = particles;
        this.order = order;
        this.awake = new PositionSet(order.positions());
        this.awakeNext = new PositionSet(order.positions());
        this.key = order.keyOf(0);
        this.nextKey = order.keyOf(1);
        for (int particle = 0; particle < particles; particle++) {
            wake(particle);
        }
    }

    @Override
    public int next() {
        position = awake.removeLowest();
        if (position != PositionSet.NONE) {
            return order.particleAt(position, key);
        }
        PositionSet emptied = awake;
        awake = awakeNext;
        awakeNext = emptied;
        key = nextKey;
        nextKey = order.keyOf(++finished + 1);
        return END_OF_ROUND;
    }

    @Override
    public void wake(int particle) {
        int turn = order.positionOf(particle, key);
        int nextTurn = order.positionOf(particle, nextKey);
        // Both are at hand, since which it is to be cannot be predicted.
        (turn > position ? awake : awakeNext).add(turn > position ? turn : nextTurn);
    }

    @Override
    public int upcoming(int[] into) {
        int count = awake.lowest(into);
        for (int index = 0; index < count; index++) {
            into[index] = order.particleAt(into[index], key);
        }
        return count;
    }

    @Override
    public long activations() {
        return finished * particles;
    }
}
