package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Role;

/** A branch particle is towed round its ring, and ends when the particle in front has ended. */
final class Branch {
    private Branch() {}

    static void activate(Collect p) {
        if (p.isExpanded()) {
            p.contractTowing();
        } else if (p.hasNeighbor(p.dir) && p.neighbor(p.dir).role == Role.FINAL) {
            p.role = Role.FINAL;
        }
    }
}
