package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.IntStream;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.proto.face.SwarmRequest;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;

/** A module's side of the face protocol, from one reset to the next. It knows its own faces and nothing else. */
public final class FaceProtocol {
    private final Host host;
    private final Faces hardware;
    private final Ticks ticks;
    private final Body body;
    private final List<FrameDecoder> decoders;
    private Session session;

    public FaceProtocol(Host host, Faces hardware) {
        this.host = host;
        this.hardware = hardware;
        this.ticks = new Ticks(hardware);
        this.body = new Body(hardware.unfoldedHalves());
        this.decoders = IntStream.range(0, FaceWire.FACES)
                .mapToObj(face -> new FrameDecoder(FaceWire.MAX_FRAME_BYTES, frame -> onFrame(face, frame)))
                .toList();
        this.session = new Session(new Self(host, hardware, ticks, body, 0, 1));
    }

    /** Sends nothing. */
    public void receive(int face, byte[] bytes) {
        decoders.get(face).accept(bytes);
    }

    /** Does all that is due, and gives the ticks until more is, or the greatest int. */
    public int poll() {
        ticks.read();
        session.advance();
        session.send();
        return ticks.untilNextDeadline();
    }

    private void onFrame(int number, Frame frame) {
        ticks.read();
        session.feel();
        Face face = session.self.faces.get(number);
        if (frame.isPublic() && face.status != Face.Status.FOLDED) {
            Greeter.parse(frame).ifPresent(greeting -> onGreeting(number, frame, greeting));
        } else {
            session.receive(face, frame);
        }
        session.advance();
    }

    private void onGreeting(int face, Frame frame, Greeting greeting) {
        if (session.greeter.invitesToJoin(greeting)) {
            join(greeting.getSession(), Greeter.clockOf(greeting));
        }
        session.greeter.receive(session.self.faces.get(face), frame, greeting);
    }

    /** Forgets all but the pose and the installed image. */
    private void join(int number, int clock) {
        body.forgetClaim();
        session = new Session(new Self(host, hardware, ticks, body, number, clock));
    }

    /** Takes the bytes of a {@code swarm} request from the cable, and fills in those of the reply. */
    public Refusal onCable(ByteString bytes, Reply.Builder reply) {
        SwarmRequest request = Bodies.parse(SwarmRequest.parser(), bytes).orElse(SwarmRequest.getDefaultInstance());
        if (request.getSession() == 0 || request.getCommand().size() > FaceWire.COMMAND_BYTES) {
            return Refusal.REFUSAL_BAD_REQUEST;
        }
        ticks.read();
        if (request.getCommandNumber() == 1 && session.greeter.mayJoin(request.getSession())) {
            join(request.getSession(), 1);
        }
        ByteString reports =
                request.getSession() == session.self.session ? session.carryOut(request) : ByteString.EMPTY;
        reply.setSwarm(session.standing().setReports(reports).build().toByteString());
        return Refusal.REFUSAL_NONE;
    }

    /** A new controller has attached, and has not seen what the last was offered. */
    public void onAttach() {
        session.courier.forgetOffer();
    }

    public void onHalt() {
        if (session.self.hasStarted()) {
            session.self.stop(Stop.Cause.CAUSE_ORDERED, 0);
        }
    }

    /** Whether a tethered run must keep off the program and the motors. */
    public boolean isBusy() {
        return session.self.isRunning() || session.self.phase != Self.Phase.AT_REST;
    }
}
