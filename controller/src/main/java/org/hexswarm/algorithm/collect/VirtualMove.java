package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Permit;
import org.hexswarm.algorithm.collect.Collect.Role;
import org.hexswarm.algorithm.tow.Redirect;

/**
 * A virtual move: where a contracted particle is in the way, nobody moves, and it takes over the place in the stem. The
 * paper's virtual expansion and contraction happen at once, as a virtual handover would involve a particle out of reach.
 */
final class VirtualMove {
    private VirtualMove() {}

    static void hop(Collect p, int port, Role roleLeftBehind) {
        Collect q = p.neighbor(port);
        q.role = Role.STEM;
        q.dir = Redirect.forNeighbor(p, port, p.dir);
        q.primitive = p.primitive;
        q.permit = p.permit;
        q.root = p.root;
        q.leaf = p.leaf;
        q.done = false;
        q.grew = false;

        p.role = roleLeftBehind;
        p.dir = Collect.port(port);
        p.primitive = Primitive.OMP;
        p.permit = Permit.IDLE;
        p.root = false;
        p.leaf = false;
    }
}
