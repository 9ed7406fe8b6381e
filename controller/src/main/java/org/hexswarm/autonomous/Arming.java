package org.hexswarm.autonomous;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Direction;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.face.Assignment;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Lists;
import org.hexswarm.wire.Patch;
import org.hexswarm.wire.Wire;
import org.hexswarm.world.Surroundings;
import org.hexswarm.world.World;

/** Spreads the program, and gives each module its address and first state. When all have confirmed both, it can start them. */
final class Arming {
    /** For one chunk to cross a bad contact and be written to flash. No report comes while an image makes a hop. */
    private static final long CHUNK_NANOS = 2 * EventLoop.SECOND;

    /** On bad lines an answer takes far longer than the start needs to spread. */
    private static final long MOST_LEAD_NANOS = EventLoop.SECOND;

    private final Root root;
    private final Answers answers;
    private final Roster roster;
    private final VerifiedImage image;
    private final ByteString commonState;
    private long slowestAnswerNanos;

    /** The roster's world is the first of the run. */
    Arming(Root root, Answers answers, Roster roster, VerifiedImage image) {
        this.root = root;
        this.answers = answers;
        this.roster = roster;
        this.image = image;
        this.commonState = image.initialState().toBytes(image.stateBytes());
    }

    /** The root must have the image already. */
    void run() {
        confirm(
                Command.newBuilder()
                        .setKind(Command.Kind.KIND_LOAD)
                        .setHash(image.hash())
                        .setSize(image.bytes().size())
                        .setState(commonState),
                roster.those(particle -> true),
                "the program",
                CHUNK_NANOS * Wire.chunksIn(image.bytes().size()));
        List<Assignment> batch = new ArrayList<>();
        for (int particle = 0; particle < roster.size(); particle++) {
            Assignment next = assignmentOf(particle);
            if (Lists.of(batch).size() + 1 + next.getSerializedSize() > FaceWire.ASSIGNMENTS_BYTES) {
                assign(batch);
                batch.clear();
            }
            batch.add(next);
        }
        assign(batch);
    }

    /**
     * All begin at one time, by which the command has reached the farthest. If each began as it heard, those near the cable
     * would run ahead: an election would then erode their side first, and Collect would tow to a leader far off centre.
     */
    void start() {
        int leadTicks = (int) (Math.min(slowestAnswerNanos, MOST_LEAD_NANOS) / FaceWire.TICK_NANOS);

        root.issue(Command.newBuilder().setKind(Command.Kind.KIND_START).setBegin(root.clock() + leadTicks));
    }

    private Assignment assignmentOf(int particle) {
        World world = roster.world();
        byte[] state = world.state(particle).toBytes(image.stateBytes()).toByteArray();
        Surroundings around = new Surroundings(world);
        around.center(particle);
        return Assignment.newBuilder()
                .setModule(roster.id(particle))
                .setAddress(particle + 1)
                .setState(Patch.between(commonState.toByteArray(), state, FaceWire.STATE_PATCH_BYTES))
                .setDrawKey(image.draws() ? world.drawKey(particle) : 0)
                .setObjects(IntStream.range(0, Direction.COUNT)
                        .filter(around::hasObject)
                        .map(port -> 1 << port)
                        .sum())
                .build();
    }

    private void assign(List<Assignment> batch) {
        long sentAtNanos = answers.nowNanos();
        confirm(
                Command.newBuilder().setKind(Command.Kind.KIND_ASSIGN).setAssignments(Lists.of(batch)),
                batch.stream().map(assignment -> assignment.getAddress() - 1).toList(),
                "the first state",
                0);
        slowestAnswerNanos = Math.max(slowestAnswerNanos, answers.nowNanos() - sentAtNanos);
    }

    private void confirm(Command.Builder command, List<Integer> particles, String what, long workNanos) {
        Map<Long, Integer> owing = new LinkedHashMap<>();
        particles.forEach(particle -> owing.put(roster.id(particle), particle));
        answers.gather(
                command,
                report -> {
                    requireTaken(report, what);
                    owing.remove(report.getModule());
                },
                owing::isEmpty,
                () -> answers.patienceNanos() + workNanos);
        if (root.isInNewerSession()) {
            throw new LinkException(
                    root + " has joined a newer survey; unplug any other cable from the swarm, and deploy again");
        }
        if (!owing.isEmpty()) {
            throw new LinkException("nothing has started, as " + what + " was not confirmed by "
                    + roster.names(List.copyOf(owing.values()))
                    + "; check the power and the contacts there, and deploy again");
        }
    }

    private void requireTaken(Report report, String what) {
        if (report.getRefusalValue() != 0) {
            String advice = switch (report.getRefusal()) {
                case REFUSAL_NO_PROGRAM -> "it was reset, so check its power supply, and deploy again";
                case REFUSAL_WRONG_HASH -> "check its flash, and deploy again";
                default -> "flash it with this version's firmware";
            };
            throw new LinkException("nothing has started, as " + roster.nameOf(report.getModule()) + " refused " + what
                    + " with " + report.getRefusal() + "; " + advice);
        }
    }
}
