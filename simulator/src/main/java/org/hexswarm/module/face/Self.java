package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexswarm.program.State;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.wire.FaceWire;
import org.jspecify.annotations.Nullable;

/** How a module stands in one session: what the rules, which are in the other classes, all read and change. */
final class Self {
    enum Phase {
        AT_REST,
        /** It has decided on a move, and waits for its peers to know. */
        LEAVING,
        MOTORS_RUN
    }

    final Host host;
    final Faces hardware;
    final Capabilities board;
    final Ticks ticks;
    final Body body;
    final int session;
    final SwarmClock clock;
    final List<Face> faces =
            IntStream.range(0, FaceWire.FACES).mapToObj(Face::new).toList();

    Phase phase = Phase.AT_REST;

    /** Whether the program must be run again. */
    boolean viewChanged;

    /** The ticks until which it lends but does not act: after the start, or a bounce. */
    long waitsUntil;

    private List<Link> links = List.of();
    private @Nullable Stop stop;
    private @Nullable Role role;
    private byte[] state = {};

    Self(Host host, Faces hardware, Ticks ticks, Body body, int session, int clockStart) {
        this.host = host;
        this.hardware = hardware;
        this.board = host.capabilities();
        this.ticks = ticks;
        this.body = body;
        this.session = session;
        this.clock = new SwarmClock(ticks, hardware.baud(), clockStart);
        faces.stream().filter(face -> !body.isFolded(face.number)).forEach(this::open);
    }

    /** By face. A change of links leaves the list that was given as it is. */
    List<Link> links() {
        return links;
    }

    boolean hasUnknownFace() {
        for (Face face : faces) {
            if (face.isUnknown()) {
                return true;
            }
        }
        return false;
    }

    void open(Face face) {
        reset(face, Face.Status.OPEN);
        clock.push(face.contactNumber + 1);
        face.contactNumber = clock.read();
    }

    /** The ticks of the clock since the face was opened. */
    int ageOf(Face face) {
        return (int) (clock.read() - face.contactNumber);
    }

    int endAt(Face face) {
        return FaceWire.end(host.id(), face.number, (int) face.contactNumber);
    }

    /** The face loses its link, and all that it owed. */
    void reset(Face face, Face.Status status) {
        face.status = status;
        face.owesGreeting = false;
        face.owesGreetingReply = false;
        face.heard(ticks.now());
        setLink(face, null);
    }

    Link link(Face face, Greeting greeting) {
        Link link = new Link(session, endAt(face), face, greeting);
        link.ours.stateChanged(new byte[state.length], state);
        setLink(face, link);
        return link;
    }

    private void setLink(Face face, @Nullable Link link) {
        face.link = link;
        face.confirmed = false;
        face.greeting.restart();
        links = faces.stream().flatMap(each -> Stream.ofNullable(each.link)).toList();
        viewChanged = true;
    }

    /** After a change of pose, or the end of a move. */
    void announce() {
        links.forEach(link -> link.ours.change());
        viewChanged = true;
    }

    void start(Role given, int beginClock) {
        role = given;
        waitsUntil = ticks.now() + Integer.toUnsignedLong(beginClock) - clock.read();
        state = new byte[given.stateBytes()];
        publish(given.firstState().toByteArray());
    }

    boolean hasStarted() {
        return role != null;
    }

    /** Of a module that has started. */
    Role role() {
        return Objects.requireNonNull(role);
    }

    boolean isRunning() {
        return hasStarted() && !isStopped();
    }

    /** Not to be written to. */
    byte[] stateBytes() {
        return state;
    }

    State state() {
        return State.fromBytes(ByteString.copyFrom(state));
    }

    void setState(byte[] next) {
        if (!Arrays.equals(state, next)) {
            publish(next);
        }
    }

    private void publish(byte[] next) {
        links.forEach(link -> link.ours.stateChanged(state, next));
        state = next;
        viewChanged = true;
        if (!isStopped() && board.getLight()) {
            host.show(state());
        }
    }

    boolean isStopped() {
        return stop != null;
    }

    Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    /** The culprit is 0 if there is none. */
    void stop(Stop.Cause cause, long culprit) {
        stop(cause.getNumber(), culprit);
    }

    void stop(int cause, long culprit) {
        adopt(Stop.newBuilder()
                .setCauseValue(cause)
                .setCulprit(culprit)
                .setWitness(host.id())
                .build());
    }

    /** The first stop stays. One without a cause is none. */
    void adopt(Stop heard) {
        if (stop == null && heard.getCauseValue() != 0) {
            // Fields that this module does not know could make its greetings too long for a frame.
            stop = heard.toBuilder()
                    .setUnknownFields(UnknownFieldSet.getDefaultInstance())
                    .build();
        }
    }
}
