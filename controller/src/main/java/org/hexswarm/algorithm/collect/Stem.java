package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Permit;
import org.hexswarm.algorithm.collect.Collect.Role;
import org.jspecify.annotations.Nullable;

/** A stem particle runs the primitives in turn. The end of the stem that finishes one last begins the next. */
final class Stem {
    private Stem() {}

    static void activate(Collect p) {
        if (p.done) {
            awaitNextPrimitive(p);
        } else if (p.primitive == Primitive.OMP) {
            Omp.moveOutward(p);
        } else if (p.primitive == Primitive.SDP) {
            Omp.moveInward(p);
        } else {
            Prp.rotate(p);
        }
    }

    private static void awaitNextPrimitive(Collect p) {
        boolean afterOmp = p.primitive == Primitive.OMP;
        if (p.isExpanded()) {
            // A recruit that has just stepped in.
            p.contractTowing();
        } else if (p.primitive == Primitive.SDP && p.leaf) {
            Sdp.grow(p);
        } else if (afterOmp ? p.root : p.leaf) {
            begin(p, p.primitive.next());
        } else {
            follow(p, afterOmp ? p.dir + 3 : p.dir);
        }
    }

    private static void follow(Collect p, int port) {
        if (!p.hasNeighbor(port)) {
            return;
        }
        Collect q = p.neighbor(port);
        if (q.role == Role.STEM && q.primitive == p.primitive.next()) {
            begin(p, q.primitive);
        } else if (q.role == Role.FINAL) {
            Branch.finish(p);
        }
    }

    static void begin(Collect p, Primitive primitive) {
        p.primitive = primitive;
        p.permit = p.leaf && primitive.isRotation() ? Permit.ARMED : Permit.IDLE;
        p.done = false;
        p.grew = false;
    }

    /** The stem particle whose head is at a port, provided that it runs the same primitive. */
    static @Nullable Collect mate(Collect p, int port) {
        if (!p.hasNeighbor(port) || !p.touchesHead(port)) {
            return null;
        }
        Collect q = p.neighbor(port);
        return q.role == Role.STEM && q.primitive == p.primitive ? q : null;
    }
}
