package org.hexswarm.deploy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.hexswarm.error.LinkException;
import org.hexswarm.link.FaultListener;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.link.ModuleLink;
import org.hexswarm.link.Network;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.loop.Worker;
import org.hexswarm.run.Outcome;
import org.hexswarm.run.Simulation;
import org.jspecify.annotations.Nullable;

/** One run of a program on modules: find them, check them, run, and halt safely if anything goes wrong. */
public final class Deployment {
    private static final int RESERVE_BYTES = 1 << 20;

    /**
     * Follows a deployment. In real time, warnings and the ends of rounds come on a thread of their own, and may take
     * their time. Whatever a listener throws halts the swarm.
     */
    public interface Listener {
        Listener NONE = new Listener() {};

        /** Something that the run survives. */
        default void warning(String message) {}

        /** Autonomous modules are about to start. Their trace, if there is one, has begun. */
        default void started() {}

        /** The modules are through a round. The stage is the index of the first that has not ended. */
        default void roundEnded(long round, int stage) {}

        /** Asked many times a second, and must not block. Once it is true the swarm is halted, as for Ctrl-C. */
        default boolean wantsHalt() {
            return false;
        }

        /** What the command that resumes the run needs, after such a halt, besides the trace. */
        default List<String> resumeArguments(IncidentKind kind) {
            return List.of();
        }

        /** How the command line chose the program and its parameters, if it did. */
        default List<String> programArguments() {
            return List.of();
        }
    }

    /**
     * What went over the lines.
     *
     * @param activations those granted to modules
     * @param bytes in both directions, with framing, discovery and upload
     * @param lineTime what the bytes of the busiest line took
     */
    public record Traffic(int modules, long activations, long bytes, long retries, Duration lineTime) {}

    /**
     * A run that has ended, well or badly.
     *
     * @param twin has the result and the final world, every step of which the modules made
     * @param real the modules that were behind ports, by particle
     * @param setUp the part of the duration before the first activation
     */
    public record Result(
            Simulation twin,
            Map<Integer, Long> real,
            Traffic traffic,
            Footprint footprint,
            Duration duration,
            Duration setUp) {}

    private final DeploymentPlan plan;
    private final ModuleSource source;
    private final Options options;
    private final Listener listener;
    private final EventLoop loop;
    private final ListenerQueue news;
    private final DeploymentLog log;
    private final Supervisor supervisor;

    public Deployment(DeploymentPlan plan, ModuleSource source, Options options, Listener listener) {
        this(plan, source, options, listener, source.loop().worker("trace"));
    }

    Deployment(DeploymentPlan plan, ModuleSource source, Options options, Listener listener, Worker disk) {
        this.plan = plan;
        this.source = source;
        this.options = options;
        this.listener = listener;
        this.loop = source.loop();
        this.news = new ListenerQueue(listener, loop.worker("listener"));
        this.log = new DeploymentLog(plan, options.trace(), loop, disk, news);
        this.supervisor = new Supervisor(loop, listener, news, log);
    }

    /**
     * Runs to the end, on the calling thread.
     *
     * @throws HaltException if the run began and was stopped
     * @throws LinkException if a port or a module fails the checks, so that nothing has moved
     */
    public Result run() {
        if (!plan.isFree() || !plan.resumeState().isResumed()) {
            plan.swarm()
                    .arena()
                    .ifPresent(arena -> Footprint.requireWithinArena(plan, arena, supervisor::requireGoing));
        }
        Footprint footprint = new Footprint();
        Twin twin = new Twin(plan, footprint);
        plan.resumeState().trace().ifPresent(trace -> twin.catchUp(trace, supervisor::requireGoing));
        long startNanos = loop.now();
        try (Network network = new Network(loop, options.reconnectTimeout(), source.random(), log)) {
            supervisor.await(log.prepare());
            List<ModuleDriver> drivers = supervisor.await(new ModuleAssignment(plan, source, network, news).assign());
            supervisor.await(new Preflight(plan, options, network, drivers).run(listener.programArguments()));
            supervisor.await(log.begin(drivers));
            return new Run(network, drivers).since(startNanos, twin, footprint);
        } finally {
            supervisor.finish();
        }
    }

    /** The part in which modules may move. */
    private final class Run {
        private final Network network;
        private final List<ModuleDriver> drivers;
        private final TaskRunner runner;

        /** Given up for a halt, which needs memory even if the lack of it is the cause. */
        @SuppressWarnings("UnusedVariable")
        private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

        Run(Network network, List<ModuleDriver> drivers) {
            this.network = network;
            this.drivers = drivers;
            this.runner = new TaskRunner(plan, drivers, log);
        }

        Result since(long startNanos, Twin twin, Footprint footprint) {
            Duration setUp = Duration.ofNanos(loop.now() - startNanos);
            try {
                runToEnd(twin);
            } catch (RuntimeException | Error failure) {
                reserve = null;
                throw halt(failure);
            }
            Map<Integer, Long> real = new TreeMap<>();
            drivers.stream().filter(ModuleDriver::isReal).forEach(driver -> real.put(driver.particle(), driver.id()));
            Traffic traffic = new Traffic(
                    drivers.size(),
                    runner.grants(),
                    network.bytes(),
                    drivers.stream()
                            .mapToLong(driver -> driver.link().retries())
                            .sum(),
                    Duration.ofNanos(network.lineNanos()));
            return new Result(
                    twin.simulation(), real, traffic, footprint, Duration.ofNanos(loop.now() - startNanos), setUp);
        }

        private void runToEnd(Twin twin) {
            Simulation ended = supervisor.await(new Dispatcher(loop, twin, options.overlap(), runner, log).run());
            // So that every light shows its final state, and the last moves are sensed too.
            List<Sensors.Dispute> disputes = supervisor.await(Sensors.survey(drivers, ended.world(), Set.of()));
            if (!disputes.isEmpty()) {
                throw disputes.get(0).toFailure();
            }
            if (ended.result().outcome() == Outcome.ENDLESS) {
                // Only the limit stopped it, so its trace stays open to resuming.
                log.halted(
                        IncidentKind.ROUNDS,
                        FaultListener.NO_MODULE,
                        ended.result().problem());
            } else {
                log.ended(ended.result());
            }
            // Only a failure to write makes a halt now: a trace that holds its ending cannot be resumed.
            CompletableFuture<Void> written = log.written();
            loop.runUntil(() -> written.isDone() || supervisor.wantsHalt());
            if (written.isDone()) {
                Futures.valueOf(written);
            }
        }

        @SuppressWarnings("ReferenceEquality")
        private HaltException halt(Throwable failure) {
            HaltAdvice advice = new HaltAdvice(drivers, stopModules(failure));
            Stop stop = Stop.of(failure, failure == log.failure(), drivers);
            List<String> lines = new ArrayList<>(List.of("halted: " + stop.cause() + "."));
            lines.addAll(advice.advice(runner.moving()));
            log.halted(stop.kind(), stop.module(), String.join("\n", lines));
            log.lastingTrace()
                    .ifPresent(trace -> lines.add(
                            advice.carryOn(stop, runner.moving(), trace, listener.resumeArguments(stop.kind()))));
            return new HaltException(stop.kind(), String.join("\n", lines), failure);
        }

        /** Gives those that did not confirm. Time may be short, so those that may be moving are asked first. */
        private List<ModuleLink> stopModules(Throwable cause) {
            Set<Integer> moving = runner.moving().stream()
                    .flatMap(task -> task.motions().stream())
                    .map(Motion::particle)
                    .collect(Collectors.toSet());
            List<ModuleLink> modules = drivers.stream()
                    .sorted(Comparator.comparing(driver -> !moving.contains(driver.particle())))
                    .map(ModuleDriver::link)
                    .toList();
            try {
                return network.halt(modules, () -> !source.ports().isEmpty() && supervisor.isOutOfTime());
            } catch (RuntimeException | Error another) {
                cause.addSuppressed(new IllegalStateException("the halt failed too", another));
                return modules;
            }
        }
    }
}
