package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Permit;
import org.hexswarm.algorithm.collect.Collect.Role;
import org.hexswarm.algorithm.tow.Redirect;

/**
 * SDP, the stem doubling primitive. The stem first slides back ({@link Omp#moveInward}), also in the last phase, which
 * rejoins the older branches. Then the leaf recruits one particle from each ring just swept. The next ring out is still
 * uncollected, so the stem at most doubles.
 */
final class Sdp {
    private Sdp() {}

    static void grow(Collect leaf) {
        int beside = leaf.dir + 5;
        if (hasRole(leaf, leaf.dir, Role.SPARE)) {
            recruit(leaf, leaf.dir, Role.STEM);
        } else if (hasRole(leaf, beside, Role.BRANCH)) {
            if (!leaf.neighbor(beside).isExpanded()) {
                recruit(leaf, beside, Role.RECRUIT);
            }
        } else if (leaf.grew) {
            Stem.begin(leaf, Primitive.OMP);
        } else {
            Branch.finish(leaf);
        }
    }

    private static boolean hasRole(Collect p, int port, Role role) {
        return p.hasNeighbor(port) && p.neighbor(port).role == role;
    }

    private static void recruit(Collect leaf, int port, Role role) {
        Collect q = leaf.neighbor(port);
        q.role = role;
        q.dir = Redirect.forNeighbor(leaf, port, leaf.dir);
        q.primitive = Primitive.SDP;
        q.permit = Permit.IDLE;
        q.root = false;
        q.leaf = true;
        q.done = true;
        q.grew = true;
        leaf.leaf = false;
    }

    static void enterStem(Collect recruit) {
        recruit.role = Role.STEM;
        recruit.expand(recruit.dir + 1);
    }
}
