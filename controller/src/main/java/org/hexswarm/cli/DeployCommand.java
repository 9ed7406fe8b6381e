package org.hexswarm.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hexswarm.catalog.Schedulers;
import org.hexswarm.deploy.Bench;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.Mission;
import org.hexswarm.deploy.Options;
import org.hexswarm.deploy.StandIns;
import org.hexswarm.emulation.Rig;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.RunResult;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.shape.Swarm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        name = "deploy",
        description = "Run a program on modules: real ones behind serial ports, simulated ones, or both.",
        modelTransformer = DeployCommand.OptionalShape.class,
        footer = {
            "hexswarm deploy examples/ring.json --dry-run",
            "hexswarm deploy swarm.json --trace run.mcap",
            "hexswarm deploy ring:3 --port /dev/ttyACM0 --simulate-rest",
            "hexswarm deploy --resume run.mcap"
        })
final class DeployCommand implements Callable<Integer> {
    private static final int MOST_RECONNECT_SECONDS = 86_400;

    /** What the trace of a resumed run settles. */
    private static final List<String> NOT_WITH_RESUME = List.of("--program", "--scheduler", "--seed", "--clear-halt");

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ShapeArgument shape;

    @Mixin
    private RunOptions run;

    @Option(names = "--dry-run", description = "Use simulated modules only, and estimate the time and floor needed.")
    private boolean dryRun;

    @Mixin
    private PortOptions ports;

    @Option(names = "--simulate-rest", description = "Simulate the cells that have no module.")
    private boolean simulateRest;

    @Option(names = "--resume", paramLabel = "TRACE", description = "Carry on a run that was halted or killed.")
    private @Nullable Path resume;

    @Option(
            names = "--moved-by-hand",
            description = "With --resume: you have finished cut moves, and placed any spares.")
    private boolean movedByHand;

    @Option(names = "--clear-halt", description = "Start anew on modules that an earlier run left halted.")
    private boolean clearHalt;

    @Option(
            names = "--reconnect-timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for a silent module or a port that has gone. Default: 10.")
    private double reconnectSeconds =
            (double) Options.DEFAULT.reconnectTimeout().toSeconds();

    @Option(names = "--no-overlap", description = "Grant one activation at a time.")
    private boolean noOverlap;

    @Mixin
    private EmulationOptions emulation;

    @Mixin
    private DeploymentTraceOptions trace;

    @Mixin
    private ReportOptions output;

    DeployCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        checkOptions();
        try (Interrupt interrupt = new Interrupt()) {
            try {
                return deploy(interrupt);
            } catch (LinkException failure) {
                if (!interrupt.isRequested()) {
                    throw failure;
                }
                // The process ends as soon as the interrupt is closed.
                terminal.error(String.valueOf(failure.getMessage()));
                return ExitStatus.LINK_FAILURE;
            }
        }
    }

    private void checkOptions() {
        ParseResult given = spec.commandLine().getParseResult();
        refuse(resume == null && !hasShape(), "deploy needs a SHAPE, or --resume TRACE; see 'hexswarm deploy --help'");
        refuse(movedByHand && resume == null, "--moved-by-hand goes with --resume");
        refuse(dryRun && ports.areNamed(), "--dry-run opens no port; leave out --port, or use --simulate-rest");
        refuse(
                !(reconnectSeconds > 0 && reconnectSeconds <= MOST_RECONNECT_SECONDS),
                "--reconnect-timeout must be above 0 and at most " + MOST_RECONNECT_SECONDS + " seconds");
        for (String option : NOT_WITH_RESUME) {
            refuse(
                    resume != null && given.hasMatchedOption(option),
                    option + " does not go with --resume, which follows the trace");
        }
    }

    private boolean hasShape() {
        return spec.commandLine().getParseResult().hasMatchedPositional(0);
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }

    private int deploy(Interrupt interrupt) {
        Settings settings = run.settings(shape.seed(), Settings.DEFAULT.engine());
        Optional<Swarm> file = hasShape() ? Optional.of(shape.swarm()) : Optional.empty();
        Mission mission = resume == null ? begin(file.orElseThrow(), settings) : resume(resume, file, settings);
        List<Swarm.Link> links = ports.links(file.map(Swarm::links)
                .filter(inFile -> !inFile.isEmpty())
                .orElse(mission.swarm().links()));
        Optional<StandIns> model = modelOf(mission, links);
        Bench bench = model.map(
                        modules -> Bench.dryRun(modules, mission.origin().seed()))
                .orElseGet(() -> Bench.serial(links, simulateRest || mission.hadStandIns()));

        Optional<Path> recorded;
        Deployment.Result result;
        try (DeploymentTraceOptions recording = trace) {
            recorded = resume == null ? recording.begin(model.isEmpty()) : Optional.of(recording.resume(resume));
            Duration timeout = Duration.ofMillis((long) Math.ceil(reconnectSeconds * 1000));
            Options options = new Options(recorded, timeout, !noOverlap, clearHalt, movedByHand);
            RunListener progress = recording.progress(mission.start().program());
            result = new Deployment(mission, bench, options, listener(progress, interrupt)).run();
        }
        return report(mission, result, model);
    }

    private Mission begin(Swarm swarm, Settings settings) {
        return Mission.of(
                swarm,
                shape.name(),
                run.start(swarm.shape(), shape.seed()),
                settings,
                Schedulers.isFree(run.scheduler()));
    }

    private Mission resume(Path from, Optional<Swarm> file, Settings settings) {
        Mission mission = Mission.resume(from, settings, file);
        run.adopt(mission.origin().scheduler());
        refuse(
                dryRun && !mission.swarm().modules().isEmpty(),
                from + " is the trace of real modules; a dry run would write moves into it that they never made");
        refuse(
                ports.areNamed() && mission.swarm().modules().isEmpty(),
                from + " is the trace of a dry run, which goes on as one; leave out --port");
        return mission;
    }

    /** Present for a dry run, which one that is resumed stays. */
    private Optional<StandIns> modelOf(Mission mission, List<Swarm.Link> links) {
        if (dryRun || (resume != null && mission.swarm().modules().isEmpty())) {
            return Optional.of(new StandIns(
                    Rig.robot(emulation.moveMillis(StandIns.DRY_RUN_MOVE_MILLIS)),
                    ports.slowestBaud(links),
                    Math.max(1, links.size()),
                    emulation.faults(mission.origin().seed())));
        }
        refuse(links.isEmpty(), "no port is named: give --port, or \"links\" in a swarm file, or use --dry-run");
        refuse(emulation.areGiven(), "--move-ms and --fault are for --dry-run and emulate");
        return Optional.empty();
    }

    private Deployment.Listener listener(RunListener progress, Interrupt interrupt) {
        return new Deployment.Listener() {
            @Override
            public void starting() {
                trace.makeWay();
            }

            @Override
            public void warning(String message) {
                terminal.warn(message);
            }

            @Override
            public void roundEnded(long round, int stage) {
                progress.roundEnded(round, stage);
            }

            @Override
            public boolean wantsHalt() {
                return interrupt.isRequested();
            }
        };
    }

    private int report(Mission mission, Deployment.Result deployed, Optional<StandIns> model) {
        Simulation twin = deployed.twin();
        RunResult result = twin.result();
        Report report = run.finish(
                mission.start(),
                mission.origin().seed(),
                twin.world(),
                twin.judge(),
                result,
                deployed.real()::containsKey);
        output.print(new DeploymentSummary(deployed, report).complete(model));
        if (!result.isDone()) {
            terminal.error(result.problem());
        }
        return ExitStatus.of(result.isDone());
    }

    /** A resumed run needs no SHAPE. */
    static final class OptionalShape implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            PositionalParamSpec required = command.positionalParameters().get(0);
            return command.remove(required)
                    .addPositional(PositionalParamSpec.builder(required)
                            .arity("0..1")
                            .required(false)
                            .build());
        }
    }
}
