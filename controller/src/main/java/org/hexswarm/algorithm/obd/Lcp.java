package org.hexswarm.algorithm.obd;

import org.hexswarm.algorithm.obd.VNode.Head;
import org.hexswarm.algorithm.obd.VNode.Token;

/**
 * LCP, the lexicographic comparison primitive, with one train for both length and label.
 *
 * <p>The challenger's counts leave tail first. Each settles on the rival's first v-node without a verdict. END follows:
 * if it stops short of the rival's head, the challenger is shorter; if on it, the verdict there decides. A challenger
 * that has not won need not ask again. Its train waits at the rival's head, and moves on when the rival grows.
 */
final class Lcp {
    private Lcp() {}

    static void begin(VNode head, VNode rivalTail) {
        wipe(rivalTail);
        head.head = Head.SENDING;
        head.token = Token.CREATE_TRAIN;
    }

    /** Comparisons are never cancelled. Instead each begins by clearing what a dead challenger left in the rival. */
    private static void wipe(VNode v) {
        if (v.verdict.isSettled()) {
            v.verdict = Verdict.WIPE;
            v.incoming = Car.EMPTY;
            v.matches = 0;
        }
    }

    /** A v-node's work as part of the challenger. */
    static void sendTrain(VNode v, VNode predecessor, VNode successor) {
        if (v.token == Token.FEEDING && v.outgoing == Car.EMPTY) {
            feed(v, predecessor);
        }
        if (v.head == Head.SENDING) {
            dispatch(v, successor);
        }
    }

    private static void feed(VNode v, VNode predecessor) {
        if (!v.isLiveTail() && predecessor.outgoing != Car.EMPTY) {
            v.outgoing = predecessor.outgoing;
            predecessor.outgoing = Car.EMPTY;
        } else if (v.isLiveTail() || predecessor.token == Token.FED) {
            v.outgoing = Car.carrying(v.count());
            v.token = Token.FED;
        }
    }

    private static void dispatch(VNode head, VNode rivalTail) {
        if (head.outgoing != Car.EMPTY) {
            if (offer(head.outgoing, Verdict.EQUAL, rivalTail)) {
                head.outgoing = Car.EMPTY;
            }
        } else if (head.token == Token.FED && rivalTail.incoming == Car.EMPTY) {
            rivalTail.incoming = Car.END;
            head.head = Head.WAITING;
        }
    }

    /** A v-node's work as part of the rival. */
    static void receiveTrain(VNode v, VNode predecessor, VNode successor) {
        if (v.verdict == Verdict.WIPE) {
            if (!v.isHead()) {
                wipe(successor);
            }
            v.verdict = Verdict.NONE;
        }
        if (v.incoming == Car.END) {
            advanceEnd(v, successor);
        } else if (v.incoming.isCount() && !v.isHead() && offer(v.incoming, v.verdict, successor)) {
            v.incoming = Car.EMPTY;
        }
        if (v.incoming == Car.WIN && v.link == VNode.Link.BODY && predecessor.verdict.isSettled()) {
            predecessor.incoming = Car.WIN;
            v.incoming = Car.EMPTY;
        }
    }

    private static void advanceEnd(VNode v, VNode successor) {
        if (v.isHead()) {
            if (v.verdict == Verdict.LESS) {
                v.incoming = Car.WIN;
            }
        } else if (!successor.verdict.isSettled()) {
            v.incoming = Car.WIN;
        } else if (successor.incoming == Car.EMPTY) {
            successor.incoming = Car.END;
            v.incoming = Car.EMPTY;
        }
    }

    /** Whether the next v-node took the count, to settle there or to pass on. */
    private static boolean offer(Car car, Verdict soFar, VNode next) {
        if (next.verdict == Verdict.NONE) {
            next.verdict = soFar.then(car.count(), next.count());
            return true;
        }
        if (next.verdict.isSettled() && next.incoming == Car.EMPTY) {
            next.incoming = car;
            return true;
        }
        return false;
    }

    /** Whether the segment that this v-node heads has the same label as its predecessor. */
    static boolean foundEqual(VNode head) {
        return head.incoming == Car.END && head.verdict == Verdict.EQUAL;
    }
}
