package org.hexswarm.module.face;

import org.hexswarm.proto.face.Greeting;
import org.hexswarm.wire.FaceWire;

/** All that a module keeps about the neighbour on one face. None of it carries over to the next neighbour. */
final class Link {
    /** Headers hold the low 15 bits of a count. */
    static final int NUMBER_MASK = 0x7FFF;

    final Face face;

    /** The one that made the link, and so has the neighbour's id, face and contact number. */
    final Greeting greeting;

    final int keyOut;
    final int keyIn;
    final int replyKeyOut;
    final OwnNotice ours = new OwnNotice();
    final PeerNotice theirs = new PeerNotice();
    final PostLine posts = new PostLine();

    /** When an acknowledgement must go out, if one is owed. */
    long acknowledgeAt = Ticks.NEVER;

    /** Whether this module holds the neighbour's lock. */
    boolean granted;

    /** The ticket for which this module is lent here, or 0. */
    long lentFor;

    Link(int session, int ownEnd, Face face, Greeting greeting) {
        this.face = face;
        this.greeting = greeting;
        int otherEnd = FaceWire.end(greeting.getModule(), greeting.getFace(), greeting.getContact());
        this.keyOut = FaceWire.key(session, ownEnd, otherEnd);
        this.keyIn = FaceWire.key(session, otherEnd, ownEnd);
        this.replyKeyOut = FaceWire.replyKey(session, otherEnd);
    }

    /** The count with these low bits that is nearest to the one held. */
    static long nearest(long held, int lowBits) {
        int spareBits = Integer.numberOfLeadingZeros(NUMBER_MASK);
        return held + ((lowBits - (int) held) << spareBits >> spareBits);
    }

    static int lowBits(long count) {
        return (int) count & NUMBER_MASK;
    }

    /** What a clock in one of the peer's notices stands for. 0 is no value. */
    int peerClock(int inNotice) {
        return inNotice == 0 ? 0 : greeting.getContact() + inNotice - 1;
    }

    long module() {
        return greeting.getModule();
    }

    int port() {
        return Body.portOf(greeting.getFace());
    }

    boolean isPeer() {
        return theirs.number() > 0;
    }

    /** Whether its going away would be no move of its own. */
    boolean isPeerAtRest() {
        return isPeer() && !theirs.isMoving();
    }

    boolean isLent() {
        return lentFor != 0;
    }
}
