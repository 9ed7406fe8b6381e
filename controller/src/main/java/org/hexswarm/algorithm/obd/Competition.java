package org.hexswarm.algorithm.obd;

import org.hexswarm.algorithm.obd.VNode.Head;
import org.hexswarm.algorithm.obd.VNode.Link;
import org.hexswarm.algorithm.obd.VNode.Token;

/**
 * Segment competition. A segment absorbs free v-nodes until it meets the next segment, its rival. If {@link Lcp} finds it
 * the smaller, it locks its own tail, makes the rival disband, and absorbs what is left.
 *
 * <p>No token reports failure: one that reaches a defector vanishes, and the head that waits for it is freed soon after.
 */
final class Competition {
    private Competition() {}

    /** A segment disbands from its tail, one v-node at a time. */
    static void defect(VNode v, VNode successor) {
        if (!v.isHead()) {
            successor.link = Link.DEFECTOR;
        }
        v.free();
    }

    static void attemptExpansion(VNode v, VNode successor) {
        if (v.head == Head.GROWING) {
            if (successor.link == Link.FREE) {
                absorb(v, successor);
            } else if (successor.isLiveTail()) {
                Lcp.begin(v, successor);
            }
        }
        if (v.head == Head.WAITING && successor.incoming == Car.WIN) {
            successor.incoming = Car.EMPTY;
            v.token = Token.LOCK;
        }
    }

    private static void absorb(VNode head, VNode free) {
        free.link = Link.BODY;
        free.head = Head.GROWING;
        free.sum = StabilityCheck.add(head.sum, free.count());
        head.head = Head.NO;
        head.sum = 0;
    }

    static void passTokens(VNode v, VNode predecessor, VNode successor) {
        if (v.token == Token.CREATE_TRAIN) {
            // It may have overtaken an UNLOCK, so it unlocks as well.
            unlockOrPassBack(v, predecessor);
            v.token = Token.FEEDING;
        }
        if (v.token == Token.LOCK) {
            lockOrPassBack(v, predecessor);
        }
        if (v.token == Token.DISBAND) {
            disbandOrPassOn(v, successor);
        }
        if (v.token == Token.UNLOCK) {
            unlockOrPassBack(v, predecessor);
            v.token = Token.NONE;
        }
    }

    /** A locked segment cannot be disbanded, so some segment of every ring survives. */
    private static void lockOrPassBack(VNode v, VNode predecessor) {
        if (v.isLiveTail()) {
            v.link = Link.LOCKED_TAIL;
            v.token = Token.DISBAND;
        } else {
            predecessor.token = Token.LOCK;
            v.token = Token.NONE;
        }
    }

    private static void disbandOrPassOn(VNode v, VNode successor) {
        if (!v.isHead()) {
            successor.token = Token.DISBAND;
            v.token = Token.NONE;
        } else if (successor.link == Link.TAIL) {
            successor.link = Link.DEFECTOR;
            v.head = Head.GROWING;
            v.token = Token.UNLOCK;
        }
    }

    private static void unlockOrPassBack(VNode v, VNode predecessor) {
        if (v.isLiveTail()) {
            v.link = Link.TAIL;
        } else {
            predecessor.token = v.token;
        }
    }
}
