package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.proto.face.Post;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.proto.face.SwarmReply;
import org.hexswarm.proto.face.SwarmRequest;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;

/** A module from joining one session until it joins the next: it hands each frame to the rules that it concerns. */
final class Session {
    /** Clocks and tickets stay below this, so neither wraps. */
    private static final long TOO_LONG = 1L << 31;

    final Self self;
    final Greeter greeter;
    final Courier courier;

    private final Sensors sensors;
    private final Locks locks;
    private final Mover mover;
    private final Notices notices;
    private final Stepper stepper;
    private final Polling polling;
    private final Commands commands;
    private final Posts posts;
    private final Sender sender;

    Session(Self self) {
        this.self = self;
        ReportQueue queue = new ReportQueue(self.ticks, self.board.getLogBytes());
        StepLog log = new StepLog(self, queue);
        Arming arming = new Arming(self);
        sensors = new Sensors(self);
        locks = new Locks(self);
        mover = new Mover(self, locks);
        notices = new Notices(self, locks, mover);
        stepper = new Stepper(self, sensors, locks, mover, log);
        polling = new Polling(self, stepper, mover, log);
        commands = new Commands(self, queue, arming, new Surveying(self, sensors), polling);
        courier = new Courier(self, queue, commands);
        greeter = new Greeter(self, commands);
        posts = new Posts(self, commands, arming, queue, courier);
        sender = new Sender(self, greeter, notices, posts);
    }

    /** Takes a frame that is not public. */
    void receive(Face face, Frame frame) {
        if (greeter.isReply(face, frame)) {
            Greeter.parse(frame).ifPresent(reply -> receiveReply(face, frame, reply));
        } else if (face.link != null) {
            receive(face.link, frame);
        }
    }

    private void receiveReply(Face face, Frame frame, Greeting reply) {
        greeter.receiveReply(face, frame, reply)
                .filter(link -> reply.hasNotice() && notices.isSound(reply.getNotice()))
                .ifPresent(link -> notices.receive(link, frame, reply.getNotice()));
    }

    private void receive(Link link, Frame frame) {
        if (frame.epoch() == link.keyIn) {
            Bodies.parse(Notice.parser(), frame.body()).filter(notices::isSound).ifPresent(notice -> {
                heardOn(link);
                notices.receive(link, frame, notice);
            });
        } else if (frame.epoch() == (link.keyIn ^ FaceWire.POST_EPOCH)) {
            Bodies.parse(Post.parser(), frame.body()).filter(Posts::fits).ifPresent(post -> {
                heardOn(link);
                posts.receive(link, frame, post);
            });
        }
    }

    private void heardOn(Link link) {
        link.face.confirmed = true;
        link.face.heard(self.ticks.now());
    }

    /** Takes a request of this session from the cable, and gives the reports to offer. */
    ByteString carryOut(SwarmRequest request) {
        if (request.getTaken()) {
            courier.offerTaken();
        }
        self.stop(request.getStopValue(), 0);
        if (commands.isNew(request.getCommandNumber(), request.getCommand())) {
            commands.adopt(request.getCommandNumber(), request.getCommand(), 0, null);
        }
        advance();
        return courier.offer();
    }

    SwarmReply.Builder standing() {
        SwarmReply.Builder reply = SwarmReply.newBuilder()
                .setSession(self.session)
                .setCommandNumber((int) commands.number())
                .setStarted(self.hasStarted())
                .setClock(self.hasStarted() ? 0 : (int) self.clock.read());
        self.stop().ifPresent(reply::setStop);
        return reply;
    }

    /** Catches up with the hardware. */
    void feel() {
        mover.watchMotors();
        sensors.look();
    }

    /** Does all that follows from an event, but for sending. */
    void advance() {
        feel();
        checkLimits();
        polling.watchRest();
        stepper.lendAndAct();
        mover.startIfFlushed();
        commands.answer();
        courier.dispatch();
    }

    void send() {
        sender.sendAllDue();
    }

    private void checkLimits() {
        if (!self.isRunning()) {
            return;
        }
        if (self.clock.read() >= TOO_LONG || locks.greatestTicket() + 1 >= TOO_LONG) {
            self.stop(Stop.Cause.CAUSE_TOO_LONG, self.host.id());
        }
        for (Face face : self.faces) {
            Link link = face.link;
            boolean silent =
                    self.phase != Self.Phase.MOTORS_RUN && face.silence.isTooLong(self.ticks, self.board.getMoveMs());
            if (silent || (link != null && link.ours.isTooFarAhead())) {
                self.stop(Stop.Cause.CAUSE_SILENT, link == null ? 0 : link.module());
            }
        }
    }
}
