package org.hexswarm.launch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hexswarm.autonomous.AutonomousOptions;
import org.hexswarm.autonomous.AutonomousPlan;
import org.hexswarm.autonomous.AutonomousRun;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.DeploymentPlan;
import org.hexswarm.deploy.ModuleSource;
import org.hexswarm.deploy.Options;
import org.hexswarm.deploy.Ordering;
import org.hexswarm.deploy.SimulatedMesh;
import org.hexswarm.deploy.SimulatedModules;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.Rig;
import org.hexswarm.emulation.mesh.MeshDesign;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.error.BadInputException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Start;
import org.hexswarm.shape.GivenInput;
import org.hexswarm.shape.Swarm;
import org.hexswarm.survey.Survey;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.TraceReader;
import org.hexswarm.trace.TraceTarget;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a user has chosen for one run, and starts it. The rules that keep hardware and traces safe are here, so
 * that no way in can miss one:
 *
 * <ul>
 *   <li>A run on real ports is always recorded.
 *   <li>A dry run opens no port.
 *   <li>A resumed run stays what it was: real modules are never continued as a dry run, nor the reverse.
 *   <li>An older trace is replaced only if that was asked for, and by a new run only once that is sure to start.
 *   <li>An autonomous run has one cable, and is given no setting that only a scheduler could honour.
 * </ul>
 */
public final class Launch {
    /** What a trace calls a swarm that is known only from its survey. */
    public static final String SURVEYED = "the surveyed swarm";

    private static final int DRY_RUN_MOVE_MILLIS = 200;

    /** Which modules a user asks for. */
    public enum Modules {
        /** Those behind the ports. */
        REAL,
        /** Those of a dry run. */
        SIMULATED,
        /** Real ones, unless the run that is resumed was a dry run. */
        AS_BEFORE
    }

    /** What is to run. */
    sealed interface Subject permits NewRun, Resumption, AutonomousSubject, Collecting {}

    private record NewRun(Swarm swarm, Origin origin, Ordering ordering) implements Subject {}

    private record Resumption(Path trace, Optional<Swarm> file) implements Subject {}

    private record Collecting(Path trace) implements Subject {}

    private Subject subject;
    private long maxRounds = Settings.AUTOMATIC;

    private @Nullable TraceTarget trace;
    private boolean needsTrace;
    private boolean watched;
    private PortChoice ports = PortChoice.NONE;
    private boolean simulateRest;
    private Emulation emulation = Emulation.DEFAULT;
    private Duration reconnectTimeout = Options.DEFAULT.reconnectTimeout();
    private boolean overlap = true;
    private boolean clearHalt;
    private boolean movedByHand;
    private boolean allowDetached;

    private Launch(Subject subject) {
        this.subject = subject;
    }

    /**
     * A run from the start.
     *
     * @param name what the trace calls the swarm
     * @param inputs override those of the swarm's shape
     */
    public static Launch of(
            Swarm swarm, String name, VerifiedProgram program, List<GivenInput> inputs, Ordering ordering, long seed) {
        Shape shape = GivenInput.applyAll(inputs, swarm.shape(), program);
        Origin origin = new Origin(new Start(program, shape, seed), name, ordering.toString(), seed);
        return new Launch(new NewRun(swarm.withShape(shape), origin, ordering));
    }

    /**
     * The rest of a deployment that was halted or killed.
     *
     * @param file its swarm file, which may state other ports or another arena, and name spare modules
     */
    public static Launch resuming(Path trace, Optional<Swarm> file) {
        return new Launch(new Resumption(trace, file));
    }

    /**
     * A run from the start, on modules that talk face to face.
     *
     * @param expected what the survey must find; without it, the swarm is whatever it finds
     */
    public static Launch autonomous(
            Optional<Swarm> expected, String name, VerifiedProgram program, List<GivenInput> inputs, long seed) {
        return new Launch(new AutonomousSubject(expected, name, program, inputs, seed));
    }

    /** The rest of the logs of an autonomous run. */
    public static Launch collecting(Path trace) {
        return new Launch(new Collecting(trace));
    }

    /**
     * Finds out where the modules behind one cable stand.
     *
     * @param expected what it must find, if anything
     * @param clearHalt whether it may erase the logs of a run that has not ended
     */
    public static Survey survey(
            Swarm.Link cable, Optional<Swarm> expected, boolean clearHalt, Deployment.Listener listener) {
        expected.ifPresent(swarm -> SimulatedMesh.requireSurveyable(swarm.shape()));
        return AutonomousRun.survey(
                found -> expected.map(found::heldAgainst).orElse(found),
                ReadyAutonomousRun.cableTo(cable),
                new AutonomousOptions(Optional.empty(), Options.DEFAULT.reconnectTimeout(), clearHalt, false),
                listener);
    }

    /** The swarm file of a resumed run must be read for the same program as at first. */
    public static VerifiedProgram programOf(Path trace) {
        try (TraceReader reader = TraceReader.open(trace)) {
            return reader.origin().start().program();
        }
    }

    /** Takes {@link Settings#AUTOMATIC} too. */
    public Launch maxRounds(long limit) {
        maxRounds = limit;
        return this;
    }

    /** Sets the length of a new run. Takes {@link Settings#UNTIL_FINAL} too. */
    public Launch rounds(long length) {
        if (subject instanceof NewRun run) {
            Origin old = run.origin();
            subject = new NewRun(
                    run.swarm(),
                    new Origin(old.start(), old.shape(), old.scheduler(), old.seed(), length),
                    run.ordering());
        } else {
            refuse(
                    length != Settings.UNTIL_FINAL,
                    subject instanceof Resumption
                            ? "--rounds does not go with --resume, which follows the trace"
                            : "--rounds does not go with an autonomous run, whose modules count no rounds;"
                                    + " --max-rounds stops it soon after so many");
        }
        return this;
    }

    /** Where to record. A resumed run goes on in a copy there, and leaves its old trace as it is. */
    public Launch trace(Optional<TraceTarget> target) {
        trace = target.orElse(null);
        return this;
    }

    /** Whether to record to a temporary file if there is no other, as for a viewer. */
    public Launch needsTrace(boolean needed) {
        needsTrace = needed;
        return this;
    }

    public Launch ports(PortChoice choice) {
        ports = choice;
        return this;
    }

    public Launch simulateRest(boolean wanted) {
        simulateRest = wanted;
        return this;
    }

    public Launch emulation(Emulation wanted) {
        emulation = wanted;
        return this;
    }

    public Launch reconnectTimeout(Duration timeout) {
        reconnectTimeout = timeout;
        return this;
    }

    public Launch overlap(boolean allowed) {
        overlap = allowed;
        return this;
    }

    public Launch clearHalt(boolean allowed) {
        clearHalt = allowed;
        return this;
    }

    public Launch movedByHand(boolean done) {
        movedByHand = done;
        return this;
    }

    public Launch allowDetached(boolean allowed) {
        allowDetached = allowed;
        return this;
    }

    /** Whether someone follows the trace as it grows, so that an autonomous run's logs are fetched more often. */
    public Launch watched(boolean live) {
        watched = live;
        return this;
    }

    /** Makes a run in the simulator ready. */
    public ReadySimulation simulation(EngineKind engine) {
        if (!(subject instanceof NewRun run)) {
            throw new BadInputException("only a deployment or a dry run can be resumed");
        }
        refuse(run.ordering().isFree(), "the scheduler 'free' follows the timing of modules, so only deploy has it");
        Settings settings = new Settings(
                run.ordering().policy(),
                run.origin().seed(),
                engine,
                true,
                maxRounds,
                run.origin().rounds());
        return new ReadySimulation(run.origin(), settings, newTrace());
    }

    /** Makes a run on modules ready. No port is opened yet. */
    public ReadyDeployment deployment(Modules modules) {
        boolean dryRun = modules == Modules.SIMULATED;
        refuse(dryRun && ports.namesPorts(), "--dry-run opens no port; leave out --port, or use --simulate-rest");
        refuse(allowDetached, "--allow-detached goes with --autonomous");
        return subject instanceof Resumption old ? resume(old, modules) : begin((NewRun) subject, dryRun);
    }

    private ReadyDeployment begin(NewRun run, boolean dryRun) {
        refuse(movedByHand, "--moved-by-hand goes with --resume");
        DeploymentPlan plan = DeploymentPlan.of(run.swarm(), run.origin(), maxRounds);
        ModuleSource source = sourceOf(plan, run.swarm().links(), dryRun);
        return ready(plan, source, dryRun ? newTrace() : realTrace());
    }

    private ReadyDeployment resume(Resumption old, Modules modules) {
        refuse(clearHalt, "--clear-halt does not go with --resume, which follows the trace");
        DeploymentPlan plan = DeploymentPlan.resume(old.trace(), old.file(), maxRounds);
        boolean wasDryRun = plan.swarm().modules().isEmpty();
        refuse(
                modules == Modules.SIMULATED && !wasDryRun,
                old.trace()
                        + " is the trace of real modules; a dry run would write moves into it that they never made");
        refuse(
                wasDryRun && ports.namesPorts(),
                old.trace() + " is the trace of a dry run, which goes on as one; leave out --port");
        refuse(
                wasDryRun && modules == Modules.REAL,
                old.trace() + " is the trace of a dry run, and can go on only as one");
        List<Swarm.Link> known = old.file()
                .map(Swarm::links)
                .filter(inFile -> !inFile.isEmpty())
                .orElse(wasDryRun ? plan.simulatedLinks() : plan.swarm().links());
        ModuleSource source = sourceOf(plan, known, wasDryRun);
        return ready(plan, source, Optional.of(TraceTarget.carryingOn(old.trace(), Optional.ofNullable(trace))));
    }

    private ModuleSource sourceOf(DeploymentPlan plan, List<Swarm.Link> known, boolean dryRun) {
        List<Swarm.Link> links = ports.links(known);
        long seed = plan.origin().seed();
        if (dryRun) {
            SimulatedModules modules = new SimulatedModules(
                    Rig.robot(emulation.moveMillis().orElse(DRY_RUN_MOVE_MILLIS)),
                    ports.slowestBaud(links),
                    Math.max(1, links.size()),
                    new Faults(emulation.faults(), seed),
                    emulation.computeTime());
            return ModuleSource.dryRun(modules, seed);
        }
        requireReal(links);
        return ModuleSource.serial(links, simulateRest || plan.hadSimulatedModules());
    }

    private void requireReal(List<Swarm.Link> links) {
        refuse(links.isEmpty(), "no port is named: give --port, or \"links\" in a swarm file, or use --dry-run");
        refuse(
                !emulation.equals(Emulation.DEFAULT),
                "--move-ms, --compute-ms and --fault are for --dry-run and emulate");
    }

    private ReadyDeployment ready(DeploymentPlan plan, ModuleSource source, Optional<TraceTarget> target) {
        return new ReadyDeployment(
                plan, source, new Options(target, reconnectTimeout, overlap, clearHalt, movedByHand));
    }

    /** Makes an autonomous run ready, or the collecting of one. */
    public ReadyAutonomousRun autonomousRun(boolean dryRun) {
        refuse(dryRun && ports.namesPorts(), "--dry-run opens no port; leave out --port");
        refuse(
                simulateRest,
                "--simulate-rest does not go with an autonomous run: real faces cannot touch simulated ones");
        refuse(!overlap, "--no-overlap does not go with an autonomous run, in which nobody grants activations");
        refuse(movedByHand, "--moved-by-hand goes with --resume, and an autonomous run cannot be resumed");
        if (subject instanceof Collecting old) {
            refuse(dryRun, "--dry-run does not go with --collect: the logs are in the modules");
            return collect(old.trace());
        }
        AutonomousSubject run = (AutonomousSubject) subject;
        run.expected().ifPresent(swarm -> {
            SimulatedMesh.requireSurveyable(swarm.shape());
            refuse(
                    swarm.arena().isPresent(),
                    "an autonomous run cannot be kept within an arena, since timing decides where it goes;"
                            + " take \"arena\" out of the swarm file");
        });
        List<Swarm.Link> known = run.expected().map(Swarm::links).orElse(List.of());
        if (dryRun) {
            MeshDesign design = emulation.meshDesign(DRY_RUN_MOVE_MILLIS, ports.slowestBaud(known), run.seed());
            return ReadyAutonomousRun.dryRun(run, design, maxRounds, autonomousOptions(newTrace()));
        }
        Swarm.Link cable = realCable(known);
        AutonomousPlan plan = run.plan(maxRounds, allowDetached);
        return ReadyAutonomousRun.onPort(plan, cable, autonomousOptions(realTrace()));
    }

    private ReadyAutonomousRun collect(Path old) {
        refuse(clearHalt, "--clear-halt does not go with --collect, which starts nothing");
        refuse(allowDetached, "--allow-detached does not go with --collect, which starts nothing");
        refuse(!ports.namesPorts(), "--collect needs --port, with the cable on any module of the run");
        Swarm.Link cable = realCable(List.of());
        TraceTarget target = TraceTarget.carryingOn(old, Optional.ofNullable(trace));
        return ReadyAutonomousRun.collecting(old, programOf(old), cable, autonomousOptions(Optional.of(target)));
    }

    private Swarm.Link realCable(List<Swarm.Link> known) {
        requireReal(ports.links(known));
        return ports.cable(known);
    }

    private AutonomousOptions autonomousOptions(Optional<TraceTarget> target) {
        return new AutonomousOptions(target, reconnectTimeout, clearHalt, watched);
    }

    /** A run on real ports is always recorded. */
    private Optional<TraceTarget> realTrace() {
        return trace == null ? Optional.of(TraceTarget.dated().requireAvailable()) : newTrace();
    }

    private Optional<TraceTarget> newTrace() {
        return Optional.ofNullable(trace == null && needsTrace ? TraceTarget.temporary() : trace)
                .map(TraceTarget::requireAvailable);
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }
}
