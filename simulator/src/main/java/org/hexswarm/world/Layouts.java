package org.hexswarm.world;

import java.util.Arrays;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;

/**
 * Keeps every particle's <em>layout</em> at hand: all that it can sense apart from states and its neighbours' port
 * numbers. That is how it lies, and what lies how beyond each of its edges.
 */
public final class Layouts {
    /** A <em>ring</em> has the {@link Sight}'s code for each side of a cell. */
    static final int RING_BITS = Direction.COUNT * Sight.CODE_BITS;

    /** By a set of ports: their part of a ring. */
    private static final int[] MASKS = new int[1 << Direction.COUNT];

    static {
        for (int ports = 1; ports < MASKS.length; ports++) {
            MASKS[ports] = MASKS[ports >> 1] << Sight.CODE_BITS | (ports & 1) * Sight.CODE_MASK;
        }
    }

    private final World world;
    private final Cells cells;

    /** By index: the codes round a cell, by direction. */
    private int[] rings = new int[0];

    Layouts(World world) {
        this.world = world;
        this.cells = world.cells();
        for (int particle = 0; particle < world.size(); particle++) {
            update(world.headIndex(particle));
            update(world.tailIndex(particle));
        }
        for (Cell object : world.objects()) {
            update(cells.find(object.q(), object.r()));
        }
    }

    /** Never 0, and equal for two particles just if their layouts are. */
    public long of(int particle) {
        int head = world.headIndex(particle);
        long occupant = cells.get(head);
        int orientation = Occupant.orientation(occupant);
        long layout = 1L << RING_BITS | byPort(head, orientation);
        if (!Occupant.isExpanded(occupant)) {
            return layout;
        }
        long expansionPort = Direction.turnBack(Occupant.heading(occupant), orientation);
        return (layout << Sight.CODE_BITS | expansionPort) << RING_BITS
                | byPort(world.otherCell(head, occupant), orientation);
    }

    /** The ring round a cell, by port and for some ports only. */
    int codes(int cell, int orientation, int ports) {
        return (int) byPort(cell, orientation) & MASKS[ports & (MASKS.length - 1)];
    }

    private long byPort(int cell, int orientation) {
        long ring = cell < rings.length ? rings[cell] : 0;
        return (ring << RING_BITS | ring) >>> (orientation * Sight.CODE_BITS) & ((1 << RING_BITS) - 1);
    }

    /** Tells the cells round one what it holds now. */
    void update(int cell) {
        long occupant = cells.get(cell);
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int beside = cells.enterNeighbor(cell, Direction.opposite(direction));
            if (beside >= rings.length) {
                rings = Arrays.copyOf(rings, beside + beside / 2);
            }
            int code = Sight.code(Sight.of(occupant, direction));
            int shift = direction * Sight.CODE_BITS;
            rings[beside] = (rings[beside] & ~(Sight.CODE_MASK << shift)) | code << shift;
        }
    }
}
