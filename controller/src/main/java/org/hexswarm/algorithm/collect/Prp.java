package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Permit;
import org.hexswarm.algorithm.collect.Collect.Role;

/**
 * PRP, the partial rotation primitive: each stem particle walks one side of its ring, towing its branch.
 *
 * <p>A child is level with its parent or one step ahead, so their heads stay adjacent. The armed permit moves one
 * particle inward with each wave of steps, which stops the root after k. Everyone else goes on until it is one step ahead
 * of its parent, and that is the next corner.
 */
final class Prp {
    // Clockwise turns from the outward direction.
    private static final int CHILD_AHEAD = 1;
    private static final int V_ROT = 2;
    private static final int PARENT_LEVEL = 3;
    private static final int PARENT_BEHIND = 4;

    private Prp() {}

    static void rotate(Collect p) {
        if (p.isExpanded()) {
            p.contractTowing();
        } else if (Detect.hasArrived(p, p.root, p.dir + PARENT_BEHIND)) {
            p.done = true;
            p.dir = Collect.port(p.dir + 1);
        } else if (p.root || Stem.mate(p, p.dir + PARENT_LEVEL) != null) {
            followChild(p);
        }
    }

    private static void followChild(Collect p) {
        Collect child = p.leaf ? null : Stem.mate(p, p.dir + CHILD_AHEAD);
        if (p.leaf || child != null) {
            step(p, child != null && child.permit == Permit.SPENT);
        }
    }

    private static void step(Collect p, boolean childIsSpent) {
        int forward = p.dir + V_ROT;
        boolean obstacle = p.hasNeighbor(forward);
        // The obstacle may be the end of this particle's own branch, which will contract.
        if (obstacle && p.neighbor(forward).isExpanded()) {
            return;
        }
        if (p.permit == Permit.ARMED) {
            p.permit = Permit.SPENT;
        } else if (p.permit == Permit.IDLE && childIsSpent) {
            p.permit = Permit.ARMED;
        }
        if (obstacle) {
            VirtualMove.hop(p, forward, Role.BRANCH);
        } else {
            p.expand(forward);
        }
    }
}
