package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Permit;
import org.hexswarm.algorithm.collect.Collect.Role;

/**
 * OMP, the outward movement primitive: the stem slides along its ray by its own length, leaving its branches where they
 * are. {@link Sdp} runs it backward.
 *
 * <p>Each step of the front makes one vacancy, a tail or a spare, which travels to the rear. The i-th particle from the
 * rear spends its permit on its i-th step, so the front stops after exactly k.
 */
final class Omp {
    private Omp() {}

    static void moveOutward(Collect p) {
        slide(p, p.dir, p.leaf, p.root);
    }

    static void moveInward(Collect p) {
        slide(p, p.dir + 3, p.root, p.leaf);
    }

    private static void slide(Collect p, int forward, boolean front, boolean rear) {
        if (p.isExpanded()) {
            // The others wait to be pushed.
            if (rear) {
                p.contractToHead();
            }
            return;
        }
        Collect behind = rear ? null : Stem.mate(p, forward + 3);
        if (!rear && behind == null) {
            return;
        }
        if (Detect.hasArrived(p, front, forward)) {
            p.done = true;
        } else if (front || isVacancy(p, forward)) {
            if (behind == null || behind.permit == Permit.SPENT) {
                p.permit = Permit.SPENT;
            }
            step(p, forward);
        }
    }

    private static boolean isVacancy(Collect p, int port) {
        return p.hasNeighbor(port)
                && (p.neighbor(port).role == Role.SPARE || p.neighbor(port).isExpanded());
    }

    private static void step(Collect p, int forward) {
        if (!p.hasNeighbor(forward)) {
            p.expand(forward);
        } else if (p.neighbor(forward).isExpanded()) {
            p.push(forward);
        } else {
            VirtualMove.hop(p, forward, Role.SPARE);
        }
    }
}
