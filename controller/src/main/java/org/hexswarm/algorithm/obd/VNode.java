package org.hexswarm.algorithm.obd;

import org.hexswarm.particle.Particle;
import org.hexswarm.particle.Range;

/**
 * A virtual node: one local boundary of a particle, which is a run of empty ports.
 *
 * <p>A segment is compared with its successor while its predecessor is compared with it, and it may be its own
 * successor. So each v-node has one set of fields for challenging, and one for being challenged.
 */
final class VNode {
    @Range(max = 5)
    int firstPort;

    /** The empty ports in the run; 0 if this v-node does not exist. */
    @Range(max = 5)
    int size;

    Link link = Link.FREE;
    Head head = Head.NO;

    /** In a head: the sum of its segment's counts, modulo {@link StabilityCheck#MODULUS}. */
    @Range(max = StabilityCheck.MODULUS - 1)
    int sum;

    // As the challenger.
    Token token = Token.NONE;
    Car outgoing = Car.EMPTY;

    // As the rival.
    Verdict verdict = Verdict.NONE;
    Car incoming = Car.EMPTY;

    /** How many equal segments are known to precede the challenger. */
    @Range(max = 5)
    int matches;

    /** The outer token: 0 until it has passed, then one more than the tails it had entered. */
    @Range(max = 7)
    int lap;

    /** A v-node's place in its segment. */
    enum Link {
        FREE,
        BODY,
        TAIL,
        LOCKED_TAIL,
        DEFECTOR
    }

    /** Whether a v-node heads its segment, and what the segment is then doing. */
    enum Head {
        NO,
        GROWING,
        SENDING,
        WAITING
    }

    /** What travels between a segment's head and its tail. */
    enum Token {
        NONE,
        /** Toward the tail: send a train. */
        CREATE_TRAIN,
        /** Forwards the counts from behind, then adds its own. */
        FEEDING,
        FED,
        /** Toward the tail. */
        LOCK,
        /** Toward the head: the tail is locked, so the rival may be disbanded. */
        DISBAND,
        /** Toward the tail. */
        UNLOCK
    }

    /** A new v-node is a segment by itself. */
    void create(int first, int emptyPorts) {
        firstPort = first;
        size = emptyPorts;
        link = Link.TAIL;
        head = Head.GROWING;
        sum = StabilityCheck.add(0, count());
    }

    /**
     * Each step sees what the earlier ones did, and their order matters.
     *
     * @return whether to announce termination
     */
    boolean activate(VNode predecessor, VNode successor) {
        if (link == Link.FREE) {
            return false;
        }
        if (link == Link.DEFECTOR) {
            Competition.defect(this, successor);
            return false;
        }
        Competition.attemptExpansion(this, successor);
        Competition.passTokens(this, predecessor, successor);
        Lcp.sendTrain(this, predecessor, successor);
        Lcp.receiveTrain(this, predecessor, successor);
        StabilityCheck.run(this, successor);
        return OuterToken.forward(this, successor);
    }

    void free() {
        link = Link.FREE;
        head = Head.NO;
        sum = 0;
        token = Token.NONE;
        outgoing = Car.EMPTY;
        verdict = Verdict.NONE;
        incoming = Car.EMPTY;
        matches = 0;
        lap = 0;
    }

    boolean exists() {
        return size > 0;
    }

    /** The boundary count: how far the boundary turns here, in sixths of a circle. */
    int count() {
        return size - 2;
    }

    /** The occupied port that leads to the successor. */
    int portAfter() {
        return Particle.port(firstPort + size);
    }

    boolean covers(int port) {
        return Particle.port(port - firstPort) < size;
    }

    boolean isHead() {
        return head != Head.NO;
    }

    /** Whether this is the tail of a segment that is not disbanding. */
    boolean isLiveTail() {
        return link == Link.TAIL || link == Link.LOCKED_TAIL;
    }
}
