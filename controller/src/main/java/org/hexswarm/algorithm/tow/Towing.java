package org.hexswarm.algorithm.tow;

import org.hexswarm.particle.Draw;
import org.hexswarm.particle.Range;
import org.hexswarm.particle.Stage;
import org.hexswarm.particle.Swatch;
import org.jspecify.annotations.Nullable;

/**
 * A stage in which particles hang behind one another, as Collect's branches do. A towed particle points from its head at
 * a cell, and whoever leaves that cell pulls one such particle in.
 *
 * @param <T> the class itself
 */
public abstract class Towing<T extends Towing<T>> extends Stage<T> {
    /** The port that a towed particle points through. Others may keep any direction here. */
    @Range(max = 5)
    public int dir;

    private enum Rope {
        @Swatch(0x333333)
        FOLLOWS
    }

    protected Towing() {}

    /** May read its own fields only. */
    protected abstract boolean isTowed();

    /**
     * Contracts this expanded particle to its head, pulling in a child if it has one, or waits for that child to
     * contract.
     *
     * @return the child, if it is being pulled
     */
    public final @Nullable T contractTowing() {
        // Straight behind first: that is where a child usually is.
        int behind = expansionPort() + 3;
        for (int port = behind; port < behind + PORTS; port++) {
            if (hasChild(port)) {
                return tow(port);
            }
        }
        contractToHead();
        return null;
    }

    /** Whether the neighbour at a port of the tail points at the tail. */
    public final boolean hasChild(int port) {
        if (!hasTailNeighbor(port)) {
            return false;
        }
        T neighbor = tailNeighbor(port);
        return neighbor.isTowed() && tailTouchesHead(port) && neighbor.dir == tailBackPort(port);
    }

    private @Nullable T tow(int port) {
        T child = tailNeighbor(port);
        if (child.isExpanded()) {
            return null;
        }
        child.dir = Redirect.forTailNeighbor(this, port, expansionPort());
        pull(port);
        return child;
    }

    @Draw(Draw.On.ARROW)
    final @Nullable Rope rope(int port) {
        return isTowed() && port == dir ? Rope.FOLLOWS : null;
    }
}
