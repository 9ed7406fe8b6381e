package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Patch;

/** All that a module has to say on one link, but for its pose. Each part remembers the number at which it changed. */
final class OwnNotice {
    /** Beyond this, the 15 bits in a header could be taken for another count. */
    private static final int MAX_LEAD = 16_000;

    final Repeater repeater = new Repeater();

    private long number = 1;
    private boolean numberSent;
    private long acknowledged;

    private long ask;
    private long askedAt;
    private boolean grants;
    private long recalledAt;
    private long steppedAt;
    private long moveEndedAt;

    /** A bit for each byte of the state that the peer's copy may lack. */
    private int staleBytes;

    private long stateChangedAt;

    private ByteString write = ByteString.EMPTY;
    private boolean handover;
    private long orderedAt;

    long number() {
        return number;
    }

    long acknowledged() {
        return acknowledged;
    }

    boolean isAcknowledged() {
        return acknowledged == number;
    }

    boolean isSent() {
        return numberSent;
    }

    boolean isTooFarAhead() {
        return number - acknowledged >= MAX_LEAD;
    }

    /** Gives the number that carries the change. */
    long change() {
        if (numberSent) {
            number++;
            numberSent = false;
        }
        repeater.restart();
        return number;
    }

    /** A ticket of 0 withdraws. */
    void ask(long ticket) {
        if (ask != ticket) {
            ask = ticket;
            askedAt = change();
        }
    }

    /** Only then can a grant be meant for the present ask. */
    boolean isAskAcknowledged() {
        return ask != 0 && acknowledged >= askedAt;
    }

    boolean grants() {
        return grants;
    }

    void grant() {
        grants = true;
        change();
    }

    void recall() {
        grants = false;
        recalledAt = change();
    }

    boolean isRecallAcknowledged() {
        return !grants && acknowledged >= recalledAt;
    }

    /** The peer has let go, so this is no news. */
    void dropGrant() {
        grants = false;
    }

    void stepped() {
        steppedAt = change();
    }

    void moveEnded() {
        moveEndedAt = change();
    }

    /** Until it is, the peer may take this module to be moving still. */
    boolean isEndOfMoveAcknowledged() {
        return acknowledged >= moveEndedAt;
    }

    void stateChanged(byte[] from, byte[] to) {
        for (int i = 0; i < to.length; i++) {
            staleBytes |= from[i] == to[i] ? 0 : 1 << i;
        }
        stateChangedAt = change();
    }

    void orderWrite(ByteString patch) {
        write = patch;
        orderedAt = change();
    }

    void orderHandover() {
        handover = true;
        orderedAt = change();
    }

    boolean hasOrder() {
        return acknowledged < orderedAt;
    }

    /** Drops the parts that the peer now has. */
    void acknowledge(long upTo) {
        acknowledged = upTo;
        if (acknowledged >= stateChangedAt) {
            staleBytes = 0;
        }
        if (!hasOrder()) {
            write = ByteString.EMPTY;
            handover = false;
        }
    }

    /** As it stands, to be sent now. */
    Notice.Builder compose(byte[] state, int clock) {
        numberSent = true;
        return Notice.newBuilder()
                .setAsk(isAcknowledged() ? 0 : (int) ask)
                .setGrant(grants ? clock : 0)
                .setClock(!grants && acknowledged < steppedAt ? clock : 0)
                .setState(staleBytes == 0 ? ByteString.EMPTY : patchOfStaleBytes(state))
                .setWrite(write)
                .setHandover(handover);
    }

    /** The peer may hold any earlier value of a stale byte, so one that has changed back is sent too. */
    private ByteString patchOfStaleBytes(byte[] state) {
        byte[] unlike = state.clone();
        for (int i = 0; i < unlike.length; i++) {
            unlike[i] ^= (byte) (staleBytes >>> i & 1);
        }
        return Patch.between(unlike, state, FaceWire.STATE_PATCH_BYTES);
    }
}
