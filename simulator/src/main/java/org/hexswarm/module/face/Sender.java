package org.hexswarm.module.face;

import java.util.Objects;
import java.util.function.Supplier;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.jspecify.annotations.Nullable;

/** Chooses what each face sends next. A frame is composed only when its line is free, so it is never out of date. */
final class Sender {
    private final Self self;
    private final Greeter greeter;
    private final Notices notices;
    private final Posts posts;
    private final long[] lineFreeAt = new long[FaceWire.FACES];

    Sender(Self self, Greeter greeter, Notices notices, Posts posts) {
        this.self = self;
        this.greeter = greeter;
        this.notices = notices;
        this.posts = posts;
    }

    void sendAllDue() {
        for (Face face : self.faces) {
            Supplier<byte[]> next = next(face);
            while (next != null && self.ticks.reached(lineFreeAt[face.number])) {
                byte[] frame = next.get();
                lineFreeAt[face.number] = self.ticks.now() + ticksOnWire(frame.length);
                self.hardware.send(face.number, frame);
                next = next(face);
            }
        }
    }

    private long ticksOnWire(int bytes) {
        int baud = self.hardware.baud();
        return baud == 0 ? 0 : (bytes * SwarmClock.BYTE_TICKS_AT_ONE_BAUD + baud - 1) / baud;
    }

    /** What composes the most pressing frame that is due, or null. */
    private @Nullable Supplier<byte[]> next(Face face) {
        if (face.owesGreetingReply) {
            return () -> replyToGreeting(face, Objects.requireNonNull(face.link));
        }
        boolean mayBeHeard = face.status == Face.Status.OPEN && (face.feelsContact || !self.board.getFeelsContact());
        if (face.owesGreeting || (mayBeHeard && !face.confirmed && isDue(face, face.greeting))) {
            return () -> {
                face.owesGreeting = false;
                return request(face, face.greeting, greeter.compose(face));
            };
        }
        return face.link == null ? null : next(face, face.link);
    }

    /** Like a greeting, it starts with a zero, which ends the noise of a new contact. */
    private byte[] replyToGreeting(Face face, Link link) {
        face.owesGreetingReply = false;
        Greeting.Builder reply = greeter.composeReply(face);
        if (link.isPeer() || !isNoticeDue(link)) {
            return new Frame(true, 0, link.replyKeyOut, 0, reply.build().toByteString()).encodeAgain();
        }
        awaitAnswer(face, link.ours.repeater);
        return notices.composeIn(reply, link).encodeAgain();
    }

    private boolean isNoticeDue(Link link) {
        return notices.isPending(link) && isDue(link.face, link.ours.repeater);
    }

    private @Nullable Supplier<byte[]> next(Face face, Link link) {
        if (link.posts.owesReply) {
            return () -> posts.composeReply(link).encode();
        }
        PostLine.Errand errand = posts.errand(link);
        boolean postDue = errand != PostLine.Errand.NONE && isDue(face, link.posts.repeater);
        boolean postFirst = postDue && (errand == PostLine.Errand.STOP || errand == PostLine.Errand.COMMAND);
        if (!postFirst && isNoticeDue(link)) {
            return () -> request(face, link.ours.repeater, notices.compose(link));
        }
        if (!postFirst && self.ticks.reached(link.acknowledgeAt)) {
            return () -> notices.compose(link).encode();
        }
        return postDue ? () -> request(face, link.posts.repeater, posts.composeRequest(link)) : null;
    }

    /** A running module stops at a silence. Any other gives up repeating. */
    private boolean isDue(Face face, Repeater repeater) {
        boolean givenUp =
                !self.isRunning() && repeater.hasSent() && face.silence.isTooLong(self.ticks, self.board.getMoveMs());
        return !givenUp && self.ticks.reached(repeater.dueAt());
    }

    /** Encodes a frame that wants an answer. */
    private byte[] request(Face face, Repeater repeater, Frame frame) {
        byte[] bytes = repeater.hasSent() ? frame.encodeAgain() : frame.encode();
        awaitAnswer(face, repeater);
        return bytes;
    }

    private void awaitAnswer(Face face, Repeater repeater) {
        if (!repeater.hasSent() && !self.isRunning()) {
            face.silence.end();
        }
        repeater.sent(self.ticks.now());
        face.silence.sent(self.ticks.now());
    }
}
