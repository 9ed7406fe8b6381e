package org.hexswarm.module.face;

import java.util.Optional;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.jspecify.annotations.Nullable;

/** Makes links out of greetings. */
final class Greeter {
    private final Self self;
    private final Commands commands;

    Greeter(Self self, Commands commands) {
        this.self = self;
        this.commands = commands;
    }

    /** Empty unless the bytes are a greeting from a face that a module can have. */
    static Optional<Greeting> parse(Frame frame) {
        return Bodies.parse(Greeting.parser(), frame.body())
                .filter(greeting -> Integer.compareUnsigned(greeting.getFace(), FaceWire.FACES) < 0);
    }

    static int clockOf(Greeting greeting) {
        return greeting.getContact() + greeting.getAge();
    }

    /** Whether the module is to join the greeting's session before it {@linkplain #receive receives} it. */
    boolean invitesToJoin(Greeting greeting) {
        return mayJoin(greeting.getSession()) && (!self.hasStarted() || greeting.getCommandNumber() == 1);
    }

    boolean mayJoin(int session) {
        return Integer.compareUnsigned(session, self.session) > 0 && self.phase != Self.Phase.MOTORS_RUN;
    }

    void receive(Face face, Frame frame, Greeting greeting) {
        if (self.session == 0) {
            // Were this to count as an answer, modules that have just booted would greet each other for ever.
            return;
        }
        face.hasHeardGreeting = true;
        if (Integer.compareUnsigned(greeting.getSession(), self.session) < 0) {
            invite(face);
        } else if (mayJoin(greeting.getSession())) {
            self.stop(Stop.Cause.CAUSE_OTHER_SESSION, greeting.getModule());
        } else if (greeting.getSession() == self.session && !isOvertaken(greeting, face.link)) {
            meet(face, frame, greeting);
            face.owesGreetingReply = true;
            face.greeting.putOffUntil(self.ticks.now() + Repeater.FIRST_WAIT_TICKS);
        }
    }

    /** Whether a frame has the key of a reply to what the face has said since it was last opened. */
    boolean isReply(Face face, Frame frame) {
        return self.session != 0
                && face.status == Face.Status.OPEN
                && frame.epoch() == FaceWire.replyKey(self.session, self.endAt(face));
    }

    /** Gives the link that is now confirmed, unless the reply was overtaken. */
    Optional<Link> receiveReply(Face face, Frame frame, Greeting reply) {
        face.hasHeardGreeting = true;
        if (isOvertaken(reply, face.link)) {
            return Optional.empty();
        }
        meet(face, frame, reply);
        face.confirmed = true;
        return Optional.ofNullable(face.link);
    }

    private void invite(Face face) {
        if (face.status == Face.Status.EMPTY && !self.board.getFeelsContact()) {
            self.open(face);
        }
        face.heard(self.ticks.now());
        face.owesGreeting = true;
    }

    private static boolean isOvertaken(Greeting greeting, @Nullable Link link) {
        return link != null
                && isFromSameFace(greeting, link)
                && Integer.compareUnsigned(greeting.getContact(), link.greeting.getContact()) < 0;
    }

    private static boolean isFromSameFace(Greeting greeting, Link link) {
        return greeting.getModule() == link.module() && greeting.getFace() == link.greeting.getFace();
    }

    private void meet(Face face, Frame frame, Greeting greeting) {
        self.clock.hear(clockOf(greeting), frame);
        self.adopt(greeting.getStop());
        if (face.status == Face.Status.EMPTY) {
            self.open(face);
        }
        face.heard(self.ticks.now());
        commands.notePeer(linkFor(face, greeting), greeting.getCommandNumber(), greeting.getHops());
    }

    private Link linkFor(Face face, Greeting greeting) {
        Link old = face.link;
        if (old != null && isFromSameFace(greeting, old) && greeting.getContact() == old.greeting.getContact()) {
            return old;
        }
        if (old != null && old.isPeerAtRest()) {
            boolean wasReset = old.module() == greeting.getModule();
            self.stop(wasReset ? Stop.Cause.CAUSE_UNARMED : Stop.Cause.CAUSE_PULLED_OUT, old.module());
        }
        return self.link(face, greeting);
    }

    Frame compose(Face face) {
        return Frame.publicRequest(
                0, composeReply(face).setSession(self.session).build().toByteString());
    }

    Greeting.Builder composeReply(Face face) {
        Greeting.Builder greeting = Greeting.newBuilder()
                .setModule(self.host.id())
                .setFace(face.number)
                .setContact((int) face.contactNumber)
                .setAge(self.ageOf(face))
                .setCommandNumber((int) commands.number())
                .setHops((int) commands.hops());
        self.stop().ifPresent(greeting::setStop);
        return greeting;
    }
}
