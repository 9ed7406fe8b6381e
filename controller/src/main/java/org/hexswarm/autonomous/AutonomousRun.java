package org.hexswarm.autonomous;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.error.LinkException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Worker;
import org.hexswarm.proto.trace.Reports;
import org.hexswarm.run.RunResult;
import org.hexswarm.survey.Survey;
import org.hexswarm.trace.Journal;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.TraceTarget;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.world.World;

/** The three things to do with a swarm behind one cable. Each runs to its end on the calling thread. */
public final class AutonomousRun {
    /** A module takes 16 s to give up on a silent neighbour, so the controller waits this much beyond its own timeout. */
    private static final long SILENCE_NANOS = 20 * EventLoop.SECOND;

    /** For each module of the swarm, a piece that has come loose gets so many move times to come back. */
    private static final long DETACHED_MOVE_TIMES = 100;

    /** However quick the motors are, the talk round a move may take this long. */
    private static final long LEAST_MOVE_NANOS = 200 * EventLoop.MILLISECOND;

    /** Pages that cross bad contacts may be this far apart. */
    private static final long LEAST_PATIENCE_NANOS = 10 * EventLoop.SECOND;

    /** A move may take so many times as long as usual. */
    private static final int SLOWEST_MOVE_TIMES = 10;

    /**
     * A run that has ended, well or badly, or that could be followed no further.
     *
     * @param world as the trace leaves it
     * @param result empty if a gap hides it
     * @param gap says where it is, why, and how to collect the rest if that can be done
     * @param steps those in the trace
     * @param busiestSteps the most that one module made, with those that only drew
     * @param running from the start to the last step that was logged
     * @param collecting from then on
     */
    public record Result(
            Origin origin,
            Survey survey,
            World world,
            Optional<RunResult> result,
            Optional<String> gap,
            long steps,
            long busiestSteps,
            long busiestLogBytes,
            Duration setUp,
            Duration running,
            Duration collecting) {
        public Duration duration() {
            return setUp.plus(running).plus(collecting);
        }
    }

    private final Hookup hookup;
    private final Root root;
    private final Recording recording;
    private final StepWriter writer;
    private final Logs logs;
    private final Sequencer sequencer;

    private AutonomousRun(Hookup hookup, Root root, Recording recording) {
        this.hookup = hookup;
        this.root = root;
        this.recording = recording;
        this.writer =
                new StepWriter(hookup.log(), recording.origin().start(), recording.steps(), recording.roundsEnded());
        this.logs = new Logs(new Roster(recording.survey(), writer.world()));
        this.sequencer =
                new Sequencer(recording.origin(), recording.connection().getMaxRounds(), logs.each(), writer);
    }

    /** Learns the swarm's shape, and moves nothing. It erases the logs of the last run. The fit is as in a plan. */
    public static Survey survey(
            Function<Survey, Survey> fit, Cable cable, AutonomousOptions options, Deployment.Listener listener) {
        try (Hookup hookup = new Hookup(cable, options, listener)) {
            return survey(hookup, hookup.findRoot(), fit);
        }
    }

    private static Survey survey(Hookup hookup, Root root, Function<Survey, Survey> fit) {
        Surveyor surveyor =
                new Surveyor(root, answers(hookup, root), hookup.cable().random());
        if (!hookup.options().clearHalt()) {
            surveyor.requireNoRun();
        }
        return surveyor.survey(fit, hookup::warn);
    }

    private static Answers answers(Hookup hookup, Root root) {
        return new Answers(hookup.loop(), hookup.supervisor(), root, silenceNanos(hookup));
    }

    private static long silenceNanos(Hookup hookup) {
        return hookup.options().reconnectTimeout().toNanos() + SILENCE_NANOS;
    }

    /**
     * Surveys, arms and starts the swarm, and follows it to its end.
     *
     * @throws HaltException if the run began, and was stopped
     * @throws LinkException if the cable or a module fails the checks, so that nothing has started
     */
    public static Result run(
            AutonomousPlan plan, Cable cable, AutonomousOptions options, Deployment.Listener listener) {
        return run(plan, cable, options, listener, cable.loop().worker("trace"));
    }

    /** The disk is what writes the trace. */
    static Result run(
            AutonomousPlan plan, Cable cable, AutonomousOptions options, Deployment.Listener listener, Worker disk) {
        long beganAtNanos = cable.loop().now();
        try (Hookup hookup = new Hookup(cable, options, listener, disk)) {
            Root root = hookup.findRoot();
            Survey survey = survey(hookup, root, plan.fit());
            Origin origin = plan.origin().apply(survey);
            Roster roster = new Roster(survey, origin.start().world());
            Fitness.require(plan, roster, root, cable, listener.programArguments());
            hookup.upload(plan.program().image(), root);
            Arming arming = new Arming(
                    root, answers(hookup, root), roster, plan.program().image());
            arming.run();

            // Only now, so that a run that fails its checks leaves and replaces no trace.
            options.trace()
                    .ifPresent(target -> hookup.supervisor()
                            .await(hookup.log().open(clock -> Journal.create(target.makeWay(), origin, clock))));
            arming.start();
            AutonomousRun run =
                    new AutonomousRun(hookup, root, Recording.ofNew(origin, survey, root, cable, plan.maxRounds()));
            run.connect();
            long moveNanos = Math.max(LEAST_MOVE_NANOS, roster.moveNanos());
            long awayNanos = roster.mayDetach(plan.program()) ? DETACHED_MOVE_TIMES * roster.size() * moveNanos : 0;
            return run.follow(options.trace(), beganAtNanos, silenceNanos(hookup) + awayNanos);
        }
    }

    /**
     * Goes on with the trace of a run that an earlier controller left, through any of its modules. It does not wait for
     * pieces that are out of reach, since it can be called again.
     *
     * @throws HaltException if the run was stopped
     */
    public static Result collect(Path trace, Cable cable, AutonomousOptions options, Deployment.Listener listener) {
        long beganAtNanos = cable.loop().now();
        Journal.requireIdle(trace);
        Recording recording = Recording.read(trace);
        TraceTarget target = TraceTarget.carryingOn(trace, options.trace());
        try (Hookup hookup = new Hookup(cable, options, listener)) {
            Root root = hookup.findRoot();
            if (root.standing().getSession() != recording.connection().getSession()) {
                throw new LinkException(
                        root + " is not in the run of " + trace + ": it has been reset or surveyed since, or"
                                + " belongs to another swarm; move the cable to a module of that run, if one is left");
            }
            root.enter(
                    recording.connection().getSession(),
                    Math.max(recording.commandNumber(), root.standing().getCommandNumber()));
            hookup.supervisor().await(hookup.log().open(clock -> target.resume(trace, clock)));
            AutonomousRun run = new AutonomousRun(hookup, root, recording);
            run.catchUp(trace);
            run.connect();
            return run.follow(Optional.of(target), beganAtNanos, 0);
        }
    }

    private void catchUp(Path trace) {
        recording.pages().forEach(logs::add);
        sequencer.advance();
        if (writer.steps() < recording.steps()) {
            throw Recording.refusal(trace, "its steps are not those of its reports");
        }
    }

    private void connect() {
        hookup.supervisor().await(hookup.log().connected(recording.connection()));
        Reports numbered =
                Reports.newBuilder().setCommandNumber(root.commandNumber()).build();
        hookup.log().write(journal -> journal.reported(numbered));
        hookup.started();
    }

    /** The patience is for modules that do not answer while all others rest. */
    private Result follow(Optional<TraceTarget> trace, long beganAtNanos, long patienceNanos) {
        long startNanos = hookup.loop().now();
        long leastNanos = Math.max(
                        LEAST_PATIENCE_NANOS,
                        hookup.options().reconnectTimeout().toNanos())
                + SLOWEST_MOVE_TIMES * logs.roster().moveNanos();
        Collector collector = new Collector(
                hookup,
                root,
                logs,
                sequencer,
                new Collector.Patience(Math.max(patienceNanos, leastNanos), leastNanos),
                !recording.isTakenUp());
        collector.run();
        Verdict.Ending ending = new Verdict(hookup, root, logs, sequencer, writer, collector)
                .pronounce(trace.filter(target -> !target.isTemporary()).map(TraceTarget::file));
        long runningNanos = Math.max(
                        0,
                        logs.most(ModuleLog::lastStamp) - recording.connection().getStartClock())
                * FaceWire.TICK_NANOS;
        long followedNanos = hookup.loop().now() - startNanos;
        return new Result(
                recording.origin(),
                recording.survey(),
                writer.world(),
                ending.result(),
                ending.gap(),
                writer.steps(),
                logs.most(ModuleLog::steps),
                logs.most(ModuleLog::bytes),
                Duration.ofNanos(startNanos - beganAtNanos),
                Duration.ofNanos(runningNanos),
                Duration.ofNanos(recording.isTakenUp() ? followedNanos : Math.max(0, followedNanos - runningNanos)));
    }
}
