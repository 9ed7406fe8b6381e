package org.hexswarm.world;

import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Move;

/** Tells whether a move cut a connected swarm in two, searching no further than it must. */
public final class Cuts {
    private Cuts() {}

    /** Only a contraction can: it alone empties a cell. */
    public static boolean madeBy(Move move, Surroundings before, World world) {
        return switch (move.kind()) {
            case CONTRACT_TO_HEAD -> separates(world, before.cellOf(Direction.COUNT));
            case CONTRACT_TO_TAIL -> separates(world, before.cellOf(0));
            default -> false;
        };
    }

    /** Those round the emptied cell must still reach one another. */
    private static boolean separates(World world, int emptied) {
        Cells cells = world.cells();
        if (isOneArc(cells, emptied)) {
            return false;
        }
        Flood flood = world.flood();
        flood.clear();
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int neighbor = Occupant.particle(cells.beside(emptied, direction));
            if (flood.size() == 0) {
                flood.add(neighbor);
            } else if (neighbor != World.NONE && !flood.reaches(neighbor)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the particles round a cell form an unbroken row, as they mostly do. */
    private static boolean isOneArc(Cells cells, int cell) {
        int held = 0;
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            held |= Occupant.oneIfParticle(cells.beside(cell, direction)) << direction;
        }
        int turned = held << 1 | held >> (Direction.COUNT - 1);
        return Integer.bitCount(held & ~turned) <= 1;
    }
}
