package org.hexswarm.autonomous;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.error.LinkException;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.link.LineReport;
import org.hexswarm.link.ModuleException;
import org.hexswarm.link.ModuleLink;
import org.hexswarm.link.Network;
import org.hexswarm.link.ReplyCheck;
import org.hexswarm.loop.Futures;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.Request;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.proto.face.SwarmReply;
import org.hexswarm.proto.face.SwarmRequest;
import org.hexswarm.text.Words;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Lists;
import org.hexswarm.wire.Port;
import org.hexswarm.wire.Wire;

/** The cabled module, through which commands go out and reports come in. It takes one exchange at a time. */
final class Root {
    private final Network network;
    private final ModuleLink link;

    /** Until one is chosen, any will do for asking how things stand. */
    private int session = 1;

    private int commandNumber;
    private ByteString command = ByteString.EMPTY;
    private Stop.Cause stop = Stop.Cause.CAUSE_NONE;
    private SwarmReply standing = SwarmReply.getDefaultInstance();
    private long heardAtNanos;
    private boolean hasJoined;
    private boolean wasReset;

    private Root(Network network, ModuleLink link) {
        this.network = network;
        this.link = link;
    }

    /** Finds the one module on a port, and asks how it stands. */
    static CompletableFuture<Root> find(Network network, Port port) {
        return network.discoverOnCable(port).thenCompose(found -> {
            Root root = new Root(network, onlyOne(found, network.report(port)));
            return root.exchange().thenApply(reports -> root);
        });
    }

    private static ModuleLink onlyOne(List<ModuleLink> found, LineReport line) {
        if (found.isEmpty()) {
            throw new LinkException("no module answers on " + line.where() + ": " + line.explanation());
        }
        if (found.size() > 1) {
            throw new LinkException(
                    Words.count(found.size(), "module") + " answer on " + line.where()
                            + ", and an autonomous swarm has a cable to just one; modules on a bus are deployed without --autonomous");
        }
        ModuleLink link = found.get(0);
        link.defect().ifPresent(defect -> {
            throw new LinkException(defect);
        });
        if (link.hello().getCapabilities().getLogBytes() == 0) {
            throw new LinkException(
                    "module " + Wire.name(link.id()) + " on " + line.where()
                            + " does not talk through its faces; flash it with firmware that does, or deploy without --autonomous");
        }
        return link;
    }

    /** So that no report is called taken that nobody has read. */
    void forgetOffer() {
        standing = standing.toBuilder().clearReports().build();
    }

    ModuleLink link() {
        return link;
    }

    /** Its last reply. */
    SwarmReply standing() {
        return standing;
    }

    int session() {
        return session;
    }

    int commandNumber() {
        return commandNumber;
    }

    /** Turns to a session, in which commands have had numbers up to the one given. */
    void enter(int newSession, int lastCommandNumber) {
        session = newSession;
        commandNumber = lastCommandNumber;
        command = ByteString.EMPTY;
        hasJoined = false;
        wasReset = false;
        forgetOffer();
    }

    /** It goes out with the next exchange, and with every later one until the module has it. */
    void issue(Command.Builder next) {
        commandNumber++;
        command = next.build().toByteString();
    }

    /** Likewise. The first cause stands. */
    void order(Stop.Cause cause) {
        stop = stop == Stop.Cause.CAUSE_NONE ? cause : stop;
    }

    /** Why the module is stopped, if it is. */
    Optional<Stop> stopped() {
        return isInSession() && standing.hasStop() ? Optional.of(standing.getStop()) : Optional.empty();
    }

    boolean isInSession() {
        return standing.getSession() == session;
    }

    /** Whether a newer session has erased this one. */
    boolean isInNewerSession() {
        return Integer.compareUnsigned(standing.getSession(), session) > 0;
    }

    /** Whether it has forgotten the session at some time. */
    boolean wasReset() {
        return wasReset;
    }

    /** What the modules' clocks read, in a session that has yet to start. */
    int clock() {
        return standing.getClock() + (int) ((network.loop().now() - heardAtNanos) / FaceWire.TICK_NANOS);
    }

    /** Gives the reports that the module offers. Those of the exchange before must be safe by now, for it drops them. */
    CompletableFuture<List<Report>> exchange() {
        boolean lacksCommand = !isInSession() || standing.getCommandNumber() != commandNumber;
        ByteString request = SwarmRequest.newBuilder()
                .setSession(session)
                .setCommandNumber(commandNumber)
                .setCommand(lacksCommand ? command : ByteString.EMPTY)
                .setTaken(!standing.getReports().isEmpty())
                .setStop(stop)
                .build()
                .toByteString();
        return link.acrossResets(
                        Futures::done, () -> link.request(Request.newBuilder().setSwarm(request)))
                .thenApply(this::read);
    }

    private List<Report> read(Reply reply) {
        network.replies().check(link.id(), Request.ActionCase.SWARM, reply);
        if (reply.getRefusal() != Refusal.REFUSAL_NONE) {
            throw ReplyCheck.breach(link.id(), "refused 'swarm' with " + reply.getRefusal());
        }
        try {
            standing = SwarmReply.parseFrom(reply.getSwarm());
        } catch (InvalidProtocolBufferException e) {
            throw ReplyCheck.breach(link.id(), "answered 'swarm' with bytes that are no SwarmReply");
        }
        heardAtNanos = network.loop().now();
        hasJoined |= isInSession();
        wasReset |= hasJoined && !isInSession() && !isInNewerSession();
        return reportsIn(standing.getReports())
                .orElseThrow(() -> new ModuleException(
                        link.id(),
                        IncidentKind.PROTOCOL,
                        "passed on a report that cannot be read; the firmware of some module breaks the protocol"));
    }

    /** Empty if the list, or a report in it, is malformed. */
    static Optional<List<Report>> reportsIn(ByteString list) {
        return Lists.split(list).flatMap(items -> {
            List<Report> reports = new ArrayList<>();
            try {
                for (ByteString item : items) {
                    reports.add(Report.parseFrom(item));
                }
                return Optional.of(reports);
            } catch (InvalidProtocolBufferException e) {
                return Optional.empty();
            }
        });
    }

    @Override
    public String toString() {
        return "module " + Wire.name(link.id()) + " on " + link.port().name();
    }
}
