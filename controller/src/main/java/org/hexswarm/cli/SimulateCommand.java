package org.hexswarm.cli;

import java.util.concurrent.Callable;
import org.hexswarm.catalog.Schedulers;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.run.RunResult;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.trace.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Run a program on a shape, in the simulator.",
        footer = {"hexswarm simulate ring:5", "hexswarm simulate blob:2000 --scheduler adversary --seed 7 --json"})
final class SimulateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private ShapeArgument shape;

    @Mixin
    private RunOptions run;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "compiled (default), or interpreter: the slower reference, with the same results.")
    private EngineKind engine = Settings.DEFAULT.engine();

    @Mixin
    private TraceOptions trace;

    @Mixin
    private ReportOptions output;

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Schedulers.requireSimulable(run.scheduler());
        Settings settings = run.settings(shape.seed(), engine);
        Start start = run.start(shape.shape(), shape.seed());
        Simulation simulation = simulate(start, settings);
        RunResult result = simulation.result();
        output.print(
                run.finish(start, shape.seed(), simulation.world(), simulation.judge(), result, particle -> false));
        if (!result.isDone()) {
            terminal.error(result.problem());
        }
        return ExitStatus.of(result.isDone());
    }

    private Simulation simulate(Start start, Settings settings) {
        try (TraceOptions recording = trace) {
            Origin origin = new Origin(start, shape.name(), settings.policy().toString(), settings.seed());
            Simulation simulation = new Simulation(start, settings, recording.listener(origin));
            simulation.run();
            return simulation;
        }
    }
}
