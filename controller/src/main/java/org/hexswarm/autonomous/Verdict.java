package org.hexswarm.autonomous;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hexswarm.deploy.HaltException;
import org.hexswarm.deploy.ResumeCommand;
import org.hexswarm.deploy.Stop;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.link.ModuleException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.proto.face.Stop.Cause;
import org.hexswarm.run.RunResult;
import org.hexswarm.shape.Swarm;
import org.hexswarm.text.Words;
import org.hexswarm.wire.Port;

/** Says how a run came out once collecting is over, to the trace and to the user. */
final class Verdict {
    private static final String NOT_STOPPED = "The swarm has not been stopped, and may be running.";

    private final Hookup hookup;
    private final Root root;
    private final Logs logs;
    private final Roster roster;
    private final Sequencer sequencer;
    private final StepWriter writer;
    private final Collector collector;

    Verdict(Hookup hookup, Root root, Logs logs, Sequencer sequencer, StepWriter writer, Collector collector) {
        this.hookup = hookup;
        this.root = root;
        this.logs = logs;
        this.roster = logs.roster();
        this.sequencer = sequencer;
        this.writer = writer;
        this.collector = collector;
    }

    /** A run has its result, or else a gap that hides it. */
    record Ending(Optional<RunResult> result, Optional<String> gap) {}

    /**
     * Records the result, or the halt and any gap.
     *
     * @param trace the file, if it will outlive the process
     * @throws HaltException if the run was stopped
     */
    Ending pronounce(Optional<Path> trace) {
        boolean isSound = collector.failure().isEmpty() || collector.isCableLost();
        boolean isClosed = !logs.any(log -> !log.isClosed());
        if (isSound && isClosed) {
            judge();
        }
        Optional<RunResult> result = sequencer.result();
        if (result.isPresent() && hookup.log().failure() == null) {
            hookup.log().ended(result.get());
            stragglers().forEach(hookup::warn);
            hookup.awaitWritten();
            return new Ending(result, Optional.empty());
        }
        Stop stop = stop();
        Optional<Gap> gap = isClosed || !sequencer.isFollowing()
                ? Optional.empty()
                : Optional.of(Gap.in(logs, writer.steps(), goneParticle(stop), root.isInNewerSession()));
        Optional<String> gapText = gap.map(found -> record(found, isSound));
        Optional<String> advice = gap.filter(
                        found -> !found.isPermanent() && !hookup.cable().simulated())
                .flatMap(open -> trace)
                .map(file -> "To fetch the rest, with the cable on a piece that has it: "
                        + ResumeCommand.collect(file, portArguments()));
        boolean wasLeft = stop.kind() == IncidentKind.GAP || (collector.isCableLost() && !collector.isStopping());
        if (!wasLeft || gapText.isEmpty()) {
            throw halt(stop, gapText, advice);
        }
        hookup.awaitWritten();
        List<String> lines = new ArrayList<>(List.of(gapText.get() + "."));
        if (!hasEnded()) {
            lines.add(sentence(stop.cause()) + " " + NOT_STOPPED);
        }
        if (stop.kind() == IncidentKind.GAP && !collector.isStopping()) {
            lines.add(describeWait());
        }
        advice.ifPresent(lines::add);
        return new Ending(Optional.empty(), Optional.of(String.join("\n", lines)));
    }

    private String describeWait() {
        String wait = "Collecting includes a wait of " + Words.number(collector.silentNanos() / EventLoop.SECOND)
                + " s for them to come back, in which all others rested.";
        return hookup.cable().simulated()
                ? wait
                        + " A swarm in pieces needs the cable on each piece in turn, which a dry run cannot do;"
                        + " `simulate` shows how the program ends."
                : wait;
    }

    private boolean hasEnded() {
        return collector.hasEnded()
                || root.stopped()
                        .filter(stop -> stop.getCause() == Cause.CAUSE_ENDED)
                        .isPresent();
    }

    private void judge() {
        if (sequencer.isFollowing()) {
            sequencer.compareChecks();
        }
        if (sequencer.isFollowing() && collector.hasEnded()) {
            sequencer.requireRest();
        }
        // A halt that came too late to cut anything short leaves the run its result.
        if (sequencer.isFollowing() && (hasEnded() || (sequencer.showsEnd() && !isFault()))) {
            sequencer.conclude();
        }
    }

    private boolean isFault() {
        return root.wasReset()
                || root.stopped().filter(stop -> stop.getCulprit() != 0).isPresent();
    }

    private String record(Gap gap, boolean twinIsSound) {
        // Simulated modules cannot be asked later.
        if ((gap.isPermanent() || hookup.cable().simulated()) && twinIsSound) {
            sequencer.advanceThroughGap();
        }
        String message = gap.describe(writer.steps());
        hookup.log().gap(gap.toMessage(), message);
        return message;
    }

    private OptionalInt goneParticle(Stop stop) {
        return stop.kind() == IncidentKind.REBOOT || stop.kind() == IncidentKind.PULLED_OUT
                ? roster.particleOf(stop.module())
                : OptionalInt.empty();
    }

    /** Why the run has no result. */
    private Stop stop() {
        Optional<Sequencer.Mismatch> mismatch = sequencer.mismatch();
        if (mismatch.isPresent()) {
            int particle = mismatch.get().particle();
            return new Stop(
                    IncidentKind.MISMATCH,
                    roster.id(particle),
                    roster.name(particle) + " " + mismatch.get().problem()
                            + "; check the firmware and the sensors there and in its neighbours");
        }
        if (root.isInNewerSession()) {
            return Stop.of(IncidentKind.OTHER_RUN, root + " has joined a newer survey; use one cable at a time");
        }
        Optional<Stop> fault = faultOfModules();
        if (fault.isPresent()) {
            return fault.get();
        }
        if (collector.failure().isPresent()) {
            return stopFor(collector.failure().get());
        }
        if (collector.wasInterrupted()
                || (!collector.isStopping() && hookup.supervisor().wantsHalt())) {
            return Stop.INTERRUPTED;
        }
        if (collector.isStopping() && !hasEnded()) {
            return Stop.of(IncidentKind.ORDERED, "the swarm was told to stop, or another piece of it had stopped");
        }
        return logs.any(log -> !log.isClosed())
                ? Stop.of(IncidentKind.GAP, "some modules are out of reach: they have come loose, or have no power")
                : Stop.of(
                        IncidentKind.ORDERED,
                        "the swarm was stopped when every particle was final, and its last steps undid that");
    }

    private Optional<Stop> faultOfModules() {
        return (root.wasReset() ? Optional.of(StopCauses.resetOf(root.link().id())) : root.stopped())
                .filter(stop -> stop.getCause() != Cause.CAUSE_ORDERED && stop.getCause() != Cause.CAUSE_ENDED)
                .map(stop -> new Stop(StopCauses.kindOf(stop), stop.getCulprit(), StopCauses.describe(stop, roster)));
    }

    @SuppressWarnings("ReferenceEquality")
    private Stop stopFor(Throwable failure) {
        if (failure instanceof ModuleException fault) {
            return new Stop(fault.kind(), fault.module(), roster.nameOf(fault.module()) + " " + fault.problem());
        }
        return failure == hookup.log().failure()
                ? Stop.of(
                        IncidentKind.TRACE,
                        failure.getMessage()
                                + "; make room for a copy of it, or collect with --trace FILE on another disk")
                : Stop.ofController(failure);
    }

    private HaltException halt(Stop stop, Optional<String> gap, Optional<String> advice) {
        boolean isHalted = root.stopped().isPresent() || root.wasReset();
        List<String> lines = new ArrayList<>(List.of((isHalted ? "halted: " : "gave up: ") + stop.cause() + "."));
        if (isHalted) {
            stragglers().forEach(line -> lines.add(sentence(line)));
            hookup.log().halted(stop.kind(), stop.module(), String.join("\n", lines));
        } else if (!root.isInNewerSession() && !hasEnded()) {
            lines.add(NOT_STOPPED + " To stop it now, cut its power.");
        }
        gap.map(Verdict::sentence).ifPresent(lines::add);
        advice.ifPresent(lines::add);
        if (isHalted && !hookup.cable().simulated()) {
            lines.add("An autonomous run cannot be resumed. To start anew, "
                    + (roster.hasMotors()
                            ? "fold and reset any module that is expanded, join all into one piece, and "
                            : "")
                    + "deploy again with --clear-halt.");
        }
        return new HaltException(
                stop.kind(), String.join("\n", lines), collector.failure().orElse(null));
    }

    /** The modules that a stop has not left where their logs say. */
    private List<String> stragglers() {
        List<String> lines = new ArrayList<>();
        if (logs.any(ModuleLog::isAstray)) {
            lines.add("stopped in the middle of a move: " + logs.names(ModuleLog::isAstray));
        }
        // The cabled module confirms a stop in its replies, even if there is no time for its log.
        List<Integer> unconfirmed = logs.those(log -> !log.isFinished()).stream()
                .filter(particle -> root.stopped().isEmpty()
                        || roster.id(particle) != root.link().id())
                .toList();
        if (!unconfirmed.isEmpty()) {
            lines.add("no confirmation of the stop from " + roster.names(unconfirmed)
                    + (roster.hasMotors()
                            ? "; a stop spreads only by contact, so cut the power of any that still move"
                            : ""));
        }
        return lines;
    }

    private List<String> portArguments() {
        Port port = hookup.cable().port();
        return port.baud() == Swarm.Link.DEFAULT_BAUD || port.baud() == Port.INSTANT
                ? List.of("--port", port.name())
                : List.of("--port", port.name(), "--baud", Integer.toString(port.baud()));
    }

    private static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }
}
