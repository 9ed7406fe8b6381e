package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.link.Network;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.HaltCause;
import org.hexswarm.text.Words;
import org.hexswarm.wire.Wire;

/** The checks before anything moves, and the upload. If one fails, no halt has been lifted and no counter changed. */
final class Preflight {
    private static final int DISPUTES_TOLD = 6;
    private static final long MOVE_POLL = 100 * EventLoop.MILLISECOND;
    private static final int MOST_MOVE_POLLS = 300;
    private static final String UNNAMED =
            "\nThe file names no modules, so they were given cells in the order of their ports and identities.";

    private final Mission mission;
    private final History history;
    private final Options options;
    private final Network network;
    private final List<Member> members;
    private final VerifiedImage image;

    /** The cells of logged moves that have not begun. */
    private final Set<Cell> unsettled = new HashSet<>();

    /** What a person must still do. */
    private final List<String> chores = new ArrayList<>();

    Preflight(Mission mission, Options options, Network network, List<Member> members) {
        this.mission = mission;
        this.history = mission.history();
        this.options = options;
        this.network = network;
        this.members = members;
        this.image = mission.start().program().image();
    }

    CompletableFuture<Void> run() {
        members.forEach(this::requireCompatible);
        members.forEach(this::requireRoom);
        members.forEach(this::requireOrientation);
        return Futures.forAll(members, member -> awaitRest(member, MOST_MOVE_POLLS))
                .thenRun(this::settleCounters)
                .thenCompose(settled ->
                        network.upload(image, members.stream().map(Member::link).toList()))
                .thenCompose(
                        uploaded -> Sensors.survey(members, history.ledger().world(), unsettled))
                .thenAccept(this::requireAgreement)
                .thenCompose(agreed -> Futures.forAll(members, Member::enlist));
    }

    private void requireCompatible(Member member) {
        requireVersion(member, "protocol", member.link().hello().getProtocolVersion(), Wire.VERSION);
        requireVersion(member, "machine", member.capabilities().getMachineVersion(), VerifiedImage.MACHINE_VERSION);
    }

    private static void requireVersion(Member member, String what, int theirs, int ours) {
        if (theirs != ours) {
            throw new LinkException(member + " on " + member.link().port().name() + " has " + what + " version "
                    + theirs + ", and this hexswarm has version " + ours + "; flash it with this version's firmware");
        }
    }

    private void requireRoom(Member member) {
        Capabilities board = member.capabilities();
        requireFit(member, "bytes", image.bytes().size(), board.getMaxImageBytes());
        requireFit(member, "bits of state", image.stateBits(), board.getMaxStateBits());
    }

    private void requireFit(Member member, String unit, int needed, int held) {
        if (Integer.compareUnsigned(needed, held) > 0) {
            throw new LinkException("the program " + mission.start().program().name() + " has " + Words.number(needed)
                    + " " + unit + ", and " + member + " holds at most " + Words.number(held)
                    + "; use a smaller program or a larger board");
        }
    }

    private void requireOrientation(Member member) {
        Capabilities board = member.capabilities();
        if (member.isReal()
                && (board.getMotors() || board.getSensors())
                && mission.swarm().shape().orientation(member.particle()) == Shape.UNORIENTED) {
            throw new BadInputException(member + " has motors or sensors, so a swarm file must give its orientation;"
                    + " 'hexswarm ports --draft' starts one");
        }
    }

    /** A controller that was killed may have left a move running. */
    private CompletableFuture<Void> awaitRest(Member member, int pollsLeft) {
        if (!member.link().greeting().getMoving()) {
            return Futures.done();
        }
        if (pollsLeft == 0) {
            throw new LinkException(member + " does not stop moving; switch it off and on");
        }
        return network.loop()
                .sleep(MOVE_POLL)
                .thenCompose(woken -> member.link().greet())
                .thenCompose(greeted -> awaitRest(member, pollsLeft - 1));
    }

    private void settleCounters() {
        for (Member member : members) {
            if (!history.isResumed()) {
                settleAnew(member);
            } else if (history.isReplacedBy(member)) {
                settleSpare(member);
            } else {
                settleWithTrace(member);
            }
        }
        if (!chores.isEmpty()) {
            throw new LinkException(
                    "cannot resume yet.\n" + String.join("\n", chores) + "\nThen resume again, with --moved-by-hand.");
        }
    }

    private void settleAnew(Member member) {
        HaltCause halt = member.link().greeting().getHalt();
        if (halt != HaltCause.HALT_NONE && !options.clearHalt()) {
            throw new LinkException(
                    member + " is halted (" + Halts.failureOf(member.id(), halt).kind()
                            + "); carry on its run with --resume TRACE, or put every module on its first cell and start anew"
                            + " with --clear-halt");
        }
        member.settle(evenCounterOf(member), evenCounterOf(member));
    }

    private static int evenCounterOf(Member member) {
        int counter = member.link().hello().getMoveCounter();
        // One that can forget its counter starts above 0, so that 0 always means a reset.
        return member.forgotCounter() ? Wire.COUNTS_PER_MOVE : Wire.isInMove(counter) ? counter + 1 : counter;
    }

    /** A spare takes over where the trace has left its particle, with every logged move made. */
    private void settleSpare(Member member) {
        int particle = member.particle();
        int counter = evenCounterOf(member);
        member.settle(counter - Wire.COUNTS_PER_MOVE * history.ledger().motionsOf(particle), counter);
        if (!options.movedByHand()) {
            chores.add(Halts.placeSpare(member, history.ledger().world()));
        }
    }

    /** Only a module's last logged move can be in doubt, and its counter tells how far that got. */
    private void settleWithTrace(Member member) {
        int particle = member.particle();
        int first = history.firstCounter(particle);
        int logged = first + Wire.COUNTS_PER_MOVE * history.ledger().motionsOf(particle);
        boolean inDoubt = history.confirmedCounter(particle) != logged;
        int behind = member.isReal() ? logged - counterOf(member, logged, inDoubt) : 0;
        if (behind < 0 || behind > (inDoubt ? Wire.COUNTS_PER_MOVE : 0)) {
            throw new LinkException(member + " does not match the trace: its move counter is " + (logged - behind)
                    + ", and the trace has " + logged + "; another run has used it, or this is not the whole trace");
        }
        boolean notBegun = behind == Wire.COUNTS_PER_MOVE;
        member.settle(first, notBegun ? logged - behind : logged);
        history.ledger().lastMotion(particle).ifPresent(last -> {
            if (notBegun) {
                unsettled.addAll(List.of(last.cell(), last.head()));
            } else if (behind > 0 && !options.movedByHand()) {
                chores.add(Halts.finishByHand(member, last));
            }
        });
    }

    /** Of one that has forgotten it, the worst is assumed. */
    private static int counterOf(Member member, int logged, boolean inDoubt) {
        if (member.forgotCounter()) {
            return inDoubt && member.capabilities().getMotors() ? logged - 1 : logged;
        }
        return member.link().hello().getMoveCounter();
    }

    private void requireAgreement(List<Sensors.Dispute> disputes) {
        if (!disputes.isEmpty()) {
            throw new LinkException("the modules do not stand as the "
                    + (history.isResumed() ? "trace" : "swarm file") + " says:\n"
                    + disputes.stream()
                            .limit(DISPUTES_TOLD)
                            .map(dispute -> dispute.member() + " " + dispute.describe())
                            .collect(Collectors.joining("\n"))
                    + (mission.swarm().modules().isEmpty() ? UNNAMED : ""));
        }
    }
}
