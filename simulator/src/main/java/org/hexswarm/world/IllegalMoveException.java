package org.hexswarm.world;

import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Move;

/** The world refused a move that the model forbids, and is as it was. */
public final class IllegalMoveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IllegalMoveException(int particle, Cell head, Move move) {
        super("particle " + particle + " at " + head + " cannot " + move);
    }
}
