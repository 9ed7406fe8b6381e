package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.proto.face.Pose;
import org.hexswarm.wire.Frame;

/** Accepts the peers' notices, and composes the module's own. */
final class Notices {
    /** How long an acknowledgement that is not urgent waits for a notice that is sent anyway. */
    private static final long ACKNOWLEDGE_TICKS = Ticks.ofMillis(40);

    private final Self self;
    private final Locks locks;
    private final Mover mover;

    Notices(Self self, Locks locks, Mover mover) {
        this.self = self;
        this.locks = locks;
        this.mover = mover;
    }

    void receive(Link link, Frame frame, Notice notice) {
        long number = Link.nearest(link.theirs.number(), frame.sequence());
        long acknowledged = Link.nearest(link.ours.acknowledged(), frame.address());
        boolean overtaken = number < link.theirs.number() || acknowledged < link.ours.acknowledged();
        if (!self.hasStarted() || overtaken || number < 1 || acknowledged > link.ours.number()) {
            return;
        }
        boolean isRepeat = number == link.theirs.number();

        boolean wasGranted = link.granted;

        self.clock.hear(link.peerClock(notice.getClock()), frame);
        self.clock.hear(link.peerClock(notice.getGrant()), frame);
        // A notice that has been acknowledged leaves out what it had to say.
        if (!isRepeat) {
            self.viewChanged |= link.theirs.accept(number, notice, self.role().stateBytes());
        }
        locks.see(link.theirs.ask());
        link.ours.acknowledge(acknowledged);
        link.granted = notice.getGrant() != 0 && link.ours.isAskAcknowledged();
        if (link.isLent() && (link.theirs.ask() != link.lentFor || link.ours.isRecallAcknowledged())) {
            link.lentFor = 0;
            link.ours.dropGrant();
            obey(link, notice);
        }

        if (!frame.isReply()) {
            boolean hasOrder = notice.getHandover() || !notice.getWrite().isEmpty();
            boolean urgent = hasOrder || notice.getMoving() || isRepeat || (wasGranted && !link.granted);
            link.acknowledgeAt = Math.min(link.acknowledgeAt, self.ticks.now() + (urgent ? 0 : ACKNOWLEDGE_TICKS));
        }
    }

    /** Before the start there is no state to hold the patches against. */
    boolean isSound(Notice notice) {
        return !self.hasStarted()
                || (notice.getPose() != Pose.UNRECOGNIZED && fits(notice.getState()) && fits(notice.getWrite()));
    }

    private boolean fits(ByteString patch) {
        return patch.isEmpty() || Patches.applied(patch, self.stateBytes()).isPresent();
    }

    private void obey(Link link, Notice notice) {
        Patches.applied(notice.getWrite(), self.stateBytes()).ifPresent(self::setState);
        if (notice.getHandover() && self.phase == Self.Phase.AT_REST) {
            locks.withdraw();
            mover.joinHandover(link.face.number);
        }
    }

    /** Whether the notice is to be sent until it is acknowledged. A module in motion may well be deaf. */
    boolean isPending(Link link) {
        // Two that have moved at the same time must not each wait to hear that the other is done.
        boolean waitsForPeer = link.theirs.isMoving() && link.ours.isEndOfMoveAcknowledged();
        boolean heldBack = self.phase == Self.Phase.MOTORS_RUN || (waitsForPeer && self.phase != Self.Phase.LEAVING);
        // Repeats of a notice that can wait would go unanswered, and count as the peer's silence.
        boolean isOwed = link.ours.isSent() ? mover.needsAcknowledgement(link) : !link.ours.isAcknowledged();
        return self.hasStarted() && isOwed && !heldBack && !waitsForAsk(link);
    }

    /** A module that has just entered a cell is likely to ask once it knows its faces, and one notice can say both. */
    private boolean waitsForAsk(Link link) {
        return !link.ours.grants() && self.hasUnknownFace() && mover.hasJustEntered();
    }

    Frame compose(Link link) {
        return frame(link, link.keyOut, say(link));
    }

    /** The link's first notice goes in the reply to the greeting, which saves a frame. */
    Frame composeIn(Greeting.Builder reply, Link link) {
        return frame(link, link.replyKeyOut, reply.setNotice(say(link)).build());
    }

    private Notice say(Link link) {
        link.acknowledgeAt = Ticks.NEVER;
        Notice.Builder notice = link.ours.compose(self.stateBytes(), self.ageOf(link.face) + 1);
        if (!link.ours.isAcknowledged()) {
            notice.setPose(self.body.pose(link.face.number)).setMoving(self.phase != Self.Phase.AT_REST);
        }
        return notice.build();
    }

    private Frame frame(Link link, int key, MessageLite body) {
        return new Frame(
                !mover.needsAcknowledgement(link),
                Link.lowBits(link.theirs.number()),
                key,
                Link.lowBits(link.ours.number()),
                body.toByteString());
    }
}
