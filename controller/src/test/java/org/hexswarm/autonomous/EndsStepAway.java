package org.hexswarm.autonomous;

import org.hexswarm.particle.Algorithm;

/** The two ends of a line each take a step outwards, so it ends in three pieces under any schedule. */
public final class EndsStepAway extends Algorithm<EndsStepAway> {
    boolean done;

    @Override
    public void activate() {
        if (isExpanded()) {
            contractToHead();
            done = true;
        } else if (!done) {
            done = true;
            for (int port = 0; port < PORTS; port++) {
                // An inner particle is done before its neighbour leaves, or it would take itself for an end.
                if (hasNeighbor(port) && !hasNeighbor(port + 3)) {
                    done = false;
                    if (neighbor(port).done) {
                        expand(port + 3);
                    }
                }
            }
        }
    }

    @Override
    public boolean isFinal() {
        return done;
    }
}
