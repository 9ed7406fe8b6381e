package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Role;

/** A branch particle is towed round its ring, and ends when the particle in front has ended. */
final class Branch {
    private Branch() {}

    static void activate(Collect p) {
        if (p.isExpanded()) {
            p.contractTowing();
        } else if (p.done) {
            finish(p);
        }
    }

    /** Makes a contracted particle final, and tells the branch behind it. Being told lets a branch sleep till then. */
    static void finish(Collect p) {
        p.role = Role.FINAL;
        for (int port = 0; port < Collect.PORTS; port++) {
            if (p.hasChild(port)) {
                p.neighbor(port).done = true;
            }
        }
    }
}
