package org.hexswarm.world;

import java.util.function.IntConsumer;
import org.hexswarm.lattice.Direction;

/**
 * Wakes sleepers. A particle that did nothing and drew nothing will do nothing again until it changes, or one of the cells that it looked
 * at does. So it leaves a mark on just those cells, and a change wakes whoever marked its cells.
 * A particle that has changed is woken too, unless its new state is among the {@link IdleStates}.
 */
public final class Watchers {
    private final World world;
    private final Cells cells;
    private final IntConsumer wake;
    private final IdleStates idle;

    public Watchers(World world, IntConsumer wake) {
        this.world = world;
        this.cells = world.cells();
        this.wake = wake;
        this.idle = new IdleStates(world);
    }

    /** Marks what a particle looked at in an activation that changed nothing. */
    public void watch(Surroundings sleeper) {
        if (sleeper.edgesSeen() == 0) {
            idle.add(sleeper.self());
        }
        for (int edges = sleeper.edgesToWatch(); edges != 0; edges &= edges - 1) {
            int edge = Integer.numberOfTrailingZeros(edges);
            int direction = sleeper.directionOf(edge);
            int cell = cells.enterNeighbor(sleeper.cellOf(edge), direction);
            cells.set(cell, Occupant.watchedFrom(cells.get(cell), Direction.opposite(direction)));
        }
    }

    /** Wakes a particle, and those that watch the cells it holds now. */
    public void changed(int particle) {
        wakeUnlessIdle(particle);
        alert(world.headIndex(particle));
        if (world.isExpanded(particle)) {
            alert(world.tailIndex(particle));
        }
    }

    /** Wakes a particle that has moved, any partner, and those that watch the cells which either held or holds. */
    public void moved(Surroundings before, int partner) {
        int head = before.cellOf(0);
        int tail = before.cellOf(Direction.COUNT);
        wakeUnlessIdle(before.self());
        alert(head);
        alert(tail != head ? tail : world.headIndex(before.self()));
        if (partner != World.NONE) {
            wakeUnlessIdle(partner);
            alert(world.tailIndex(partner));
        }
    }

    private void wakeUnlessIdle(int particle) {
        if (!idle.holds(particle)) {
            wake.accept(particle);
        }
    }

    private void alert(int cell) {
        long occupant = cells.get(cell);
        if (Occupant.watchers(occupant) != 0) {
            wakeWatchers(cell, occupant);
        }
    }

    private void wakeWatchers(int cell, long occupant) {
        for (int sides = Occupant.watchers(occupant); sides != 0; sides &= sides - 1) {
            int watcher = Occupant.particle(cells.beside(cell, Integer.numberOfTrailingZeros(sides)));
            if (watcher != World.NONE) {
                wake.accept(watcher);
            }
        }
        cells.set(cell, Occupant.unwatched(occupant));
    }
}
