package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.collect.Collect.Permit;

/**
 * Detects the end of a primitive. The paper's Detect asks whether the stem is contracted, which it also is before it
 * starts. Here one end knows from its permit that it has arrived, and {@code done} spreads from there in one wave.
 */
final class Detect {
    private Detect() {}

    /**
     * Whether a contracted stem particle has arrived.
     *
     * @param first whether it is the end that arrives first
     * @param towardFirst where its mate on that side stands once both have arrived
     */
    static boolean hasArrived(Collect p, boolean first, int towardFirst) {
        if (first) {
            return p.permit == Permit.SPENT;
        }
        Collect mate = Stem.mate(p, towardFirst);
        return mate != null && mate.done;
    }
}
