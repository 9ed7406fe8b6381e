package org.hexswarm.algorithm.obd;

/**
 * The segment sum verification and the stable boundary check. A ring is stable, and outer, exactly when 1 + 6 / sum
 * segments in a row have one label, whose sum is 1, 2, 3 or 6.
 *
 * <p>{@link Lcp} already tells each segment whether its predecessor is equal, so the check only chains those results.
 * Counts never change, so the evidence cannot go stale. Inner rings never conclude; they fall silent.
 */
final class StabilityCheck {
    /** A multiple of 6 that keeps the sums 1, 2, 3 and 6 apart from their negatives. */
    static final int MODULUS = 18;

    private StabilityCheck() {}

    static int add(int sum, int count) {
        return (sum + count + MODULUS) % MODULUS;
    }

    /** How many segments like the one that this v-node heads would make up an outer ring; 0 if none could. */
    static int segmentsInRing(VNode v) {
        return v.isHead() && v.sum != 0 && 6 % v.sum == 0 ? 6 / v.sum : 0;
    }

    static void run(VNode v, VNode successor) {
        int matches = v.isHead() ? conclude(v) : v.matches;
        if (successor.verdict == Verdict.EQUAL && successor.matches < matches) {
            successor.matches = matches;
        }
    }

    /** Starts the outer token if the run of equal segments is long enough, or returns its length for the next. */
    private static int conclude(VNode head) {
        int needed = segmentsInRing(head);
        if (needed == 0 || !Lcp.foundEqual(head)) {
            return 0;
        }
        int matches = head.matches + 1;
        if (matches >= needed) {
            OuterToken.create(head);
            return 0;
        }
        return head.head == VNode.Head.GROWING ? 0 : matches;
    }
}
