package org.hexswarm.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.hexswarm.catalog.Programs;
import org.hexswarm.catalog.Schedulers;
import org.hexswarm.deploy.Bench;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.Mission;
import org.hexswarm.deploy.Options;
import org.hexswarm.deploy.StandIns;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.Rig;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Swarm;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.Recorder;
import org.hexswarm.trace.TracePaths;
import org.jspecify.annotations.Nullable;

/**
 * Describes a run, with the defaults of the command line, and starts it on the calling thread as often as wanted. Bad
 * input throws {@link BadInputException}. A run that goes wrong does not throw: its {@link Result} says so.
 */
public final class Run {
    static final System.Logger LOG = System.getLogger("org.hexswarm");

    private final String shapeName;
    private final LongFunction<Swarm> swarmBySeed;
    private final List<Swarm.Link> ports = new ArrayList<>();
    private String program = Programs.DEFAULT;
    private String scheduler = Settings.DEFAULT.policy().toString();
    private long seed = Settings.DEFAULT.seed();
    private boolean simulateRest;
    private BooleanSupplier wantsHalt = () -> false;
    private @Nullable Path trace;

    Run(String shapeName, LongFunction<Swarm> swarmBySeed) {
        this.shapeName = shapeName;
        this.swarmBySeed = swarmBySeed;
    }

    /** A built-in name, or the path of a {@code .java} or {@code .pb} file. */
    public Run program(String name) {
        program = name;
        return this;
    }

    /** As {@code --scheduler} names it. */
    public Run scheduler(String name) {
        scheduler = name;
        return this;
    }

    public Run seed(long value) {
        seed = value;
        return this;
    }

    /** Records to a file, which must be absent or empty. */
    public Run trace(Path file) {
        trace = file;
        return this;
    }

    /** Adds a serial port for {@link #deploy}. If there are any, they replace those of the swarm file. */
    public Run port(String name, int baud) {
        ports.add(new Swarm.Link(name, Swarm.Link.checkedBaud(baud)));
        return this;
    }

    /** Lets {@link #deploy} simulate the cells that have no module. */
    public Run simulateRest() {
        simulateRest = true;
        return this;
    }

    /** A deployment or dry run asks this many times a second, and halts the swarm once it is true, as for Ctrl-C. */
    public Run haltWhen(BooleanSupplier condition) {
        wantsHalt = condition;
        return this;
    }

    /** Runs in the simulator. */
    public Result simulate() {
        Schedulers.requireSimulable(scheduler);
        Settings settings = settings();
        Start start = start(swarmBySeed.apply(seed));
        Origin origin = new Origin(start, shapeName, settings.policy().toString(), seed);
        try (Recorder recorder = trace == null ? null : new Recorder(trace, origin)) {
            Simulation simulation = new Simulation(start, settings, recorder == null ? RunListener.NONE : recorder);
            simulation.run();
            return new Result(simulation, trace);
        }
    }

    /** Runs on simulated modules, which are fed the same bytes as real ones. It opens no port. */
    public Result dryRun() {
        StandIns modules =
                new StandIns(Rig.robot(StandIns.DRY_RUN_MOVE_MILLIS), Swarm.Link.DEFAULT_BAUD, 1, Faults.none());
        return deploy(swarmBySeed.apply(seed), Bench.dryRun(modules, seed), trace);
    }

    /**
     * Runs on the modules behind serial ports, and always records: without {@link #trace}, to a dated file in the working
     * directory.
     *
     * @throws LinkException if a port or a module fails, or the swarm is halted; the message says what to do
     */
    public Result deploy() {
        Swarm swarm = swarmBySeed.apply(seed);
        List<Swarm.Link> links = ports.isEmpty() ? swarm.links() : ports;
        if (links.isEmpty()) {
            throw new BadInputException("no port is named: call port(), or give \"links\" in a swarm file");
        }
        return deploy(swarm, Bench.serial(links, simulateRest), trace == null ? TracePaths.dated() : trace);
    }

    private Result deploy(Swarm swarm, Bench bench, @Nullable Path file) {
        Mission mission = Mission.of(swarm, shapeName, start(swarm), settings(), Schedulers.isFree(scheduler));
        Options options =
                new Options(Optional.ofNullable(file), Options.DEFAULT.reconnectTimeout(), true, false, false);
        return new Result(
                new Deployment(mission, bench, options, new Listener()).run().twin(), file);
    }

    private Start start(Swarm swarm) {
        return new Start(Programs.load(program), swarm.shape(), seed);
    }

    private Settings settings() {
        return Settings.DEFAULT.with(Schedulers.policy(scheduler), seed);
    }

    private final class Listener implements Deployment.Listener {
        @Override
        public void warning(String message) {
            LOG.log(System.Logger.Level.WARNING, message);
        }

        @Override
        public boolean wantsHalt() {
            return wantsHalt.getAsBoolean();
        }
    }
}
