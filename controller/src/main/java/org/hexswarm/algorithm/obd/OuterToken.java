package org.hexswarm.algorithm.obd;

/**
 * Tells every v-node of the outer ring that it is outer. The termination flood may start only after a full lap, which
 * the token measures by counting segment tails. Tokens that meet merge into the one that has come furthest.
 */
final class OuterToken {
    private OuterToken() {}

    static void create(VNode head) {
        if (!hasPassed(head)) {
            head.lap = 1;
        }
    }

    static boolean hasPassed(VNode v) {
        return v.lap > 0;
    }

    /** Returns whether the token has come all the way round. */
    static boolean forward(VNode v, VNode successor) {
        if (!hasPassed(v)) {
            return false;
        }
        int segments = StabilityCheck.segmentsInRing(v);
        if (segments > 0 && v.lap > segments) {
            return true;
        }
        int lap = successor.isLiveTail() ? v.lap + 1 : v.lap;
        if (successor.lap < lap) {
            successor.lap = lap;
        }
        return false;
    }
}
