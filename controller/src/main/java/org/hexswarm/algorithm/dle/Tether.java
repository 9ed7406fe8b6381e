package org.hexswarm.algorithm.dle;

import org.hexswarm.algorithm.tow.Towing;

/**
 * Keeps DLE connected. Each follower points at a cell that was eligible when its own eroded, and such a cell is never
 * left empty, so the pointers lead from every follower to the occupied rim of the eligible area.
 */
public final class Tether extends Towing<Tether> {
    private boolean tied;
    private boolean settled;

    public void tie(int port) {
        tied = true;
        dir = port;
    }

    /** The leader never moves again. */
    public void anchor() {
        settled = true;
    }

    /** Nor does a contracted follower that is tied to a settled particle. */
    public void settle() {
        if (!settled) {
            settled = neighbor(dir).settled;
        }
    }

    @Override
    protected boolean isTowed() {
        return tied;
    }

    @Override
    public boolean isOver() {
        return settled;
    }
}
