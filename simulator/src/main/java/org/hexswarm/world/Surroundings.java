package org.hexswarm.world;

import org.hexswarm.engine.Neighborhood;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Grid;

/** A particle's view of the world. It remembers which edges were looked at, for {@link Watchers}. */
public final class Surroundings implements Neighborhood {
    private final World world;
    private final Grid grid;
    private int particle;
    private int orientation;
    private int heading;
    private int head;
    private int tail;
    private int edgesSeen;

    /** The occupant beyond each edge that was seen. */
    private final int[] beyond = new int[2 * Direction.COUNT];

    public Surroundings(World world) {
        this.world = world;
        this.grid = world.grid();
    }

    /** Turns to a particle. Call it again after anything moves. */
    public void center(int on) {
        particle = on;
        orientation = world.orientation(on);
        heading = world.heading(on);
        head = world.headIndex(on);
        tail = world.tailIndex(on);
        edgesSeen = 0;
    }

    @Override
    public int self() {
        return particle;
    }

    @Override
    public int expansionPort() {
        return heading == World.NONE ? NONE : Direction.turnBack(heading, orientation);
    }

    @Override
    public int neighbor(int edge) {
        if ((edgesSeen & 1 << edge) == 0) {
            look(edge);
        }
        int neighbor = Occupant.particle(beyond[edge]);
        return neighbor == particle ? NONE : neighbor;
    }

    private void look(int edge) {
        edgesSeen |= 1 << edge;
        beyond[edge] = grid.get(grid.findNeighbor(cellOf(edge), directionOf(edge)));
    }

    @Override
    public boolean touchesHead(int edge) {
        return !Occupant.isTail(beyond[edge]);
    }

    @Override
    public int backPort(int edge) {
        return Direction.turnBack(Direction.opposite(directionOf(edge)), Occupant.orientation(beyond[edge]));
    }

    @Override
    public boolean isExpanded(int other) {
        return world.isExpanded(other);
    }

    @Override
    public void readState(int other, long[] into, int at) {
        world.readState(other, into, at);
    }

    /** A bit for each edge. */
    int edgesSeen() {
        return edgesSeen;
    }

    /** The grid index of the cell that an edge starts from. */
    int cellOf(int edge) {
        return edge < Direction.COUNT ? head : tail;
    }

    int directionOf(int edge) {
        return Direction.turn(orientation, edge < Direction.COUNT ? edge : edge - Direction.COUNT);
    }
}
