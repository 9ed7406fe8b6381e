package org.hexswarm.deploy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.error.LinkException;
import org.hexswarm.link.FaultListener;
import org.hexswarm.link.ModuleException;
import org.hexswarm.link.Network;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.run.Outcome;
import org.hexswarm.run.Simulation;

/** One run of a program on modules: muster them, check them, run, and halt safely if anything goes wrong. */
public final class Deployment {
    /** Follows a deployment, on the thread that runs it. */
    public interface Listener {
        Listener NONE = new Listener() {};

        /** The checks have passed, and a new trace is about to be made. */
        default void starting() {}

        /** Something that the run survives. */
        default void warning(String message) {}

        /** The modules are through a round. The stage is the index of the first that has not ended. */
        default void roundEnded(long round, int stage) {}

        /** Asked many times a second. Once it is true the swarm is halted, as for Ctrl-C. */
        default boolean wantsHalt() {
            return false;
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

    private final Mission mission;
    private final Bench bench;
    private final Options options;
    private final Listener listener;
    private final EventLoop loop;

    public Deployment(Mission mission, Bench bench, Options options, Listener listener) {
        this.mission = mission;
        this.bench = bench;
        this.options = options;
        this.listener = listener;
        this.loop = bench.loop();
    }

    /**
     * Runs to the end, on the calling thread.
     *
     * @throws HaltException if the run began and was stopped
     * @throws LinkException if a port or a module fails the checks, so that nothing has moved
     */
    public Result run() {
        if (!mission.isFree() || !mission.history().isResumed()) {
            mission.swarm().arena().ifPresent(arena -> Footprint.requireWithinArena(mission, arena));
        }
        long start = loop.now();
        try (Logbook logbook = new Logbook(mission, options.trace(), loop, listener);
                Network network = new Network(loop, options.reconnectTimeout(), bench.random(), logbook)) {
            List<Member> members =
                    await(new Muster(mission, bench, network, options.reconnectTimeout(), listener).call());
            await(new Preflight(mission, options, network, members).run());
            listener.starting();
            logbook.begin(members);
            return new Run(network, members, logbook).since(start);
        }
    }

    private <T> T await(CompletableFuture<T> work) {
        loop.runUntil(() -> work.isDone() || listener.wantsHalt());
        if (!work.isDone()) {
            throw new LinkException("interrupted");
        }
        return Futures.valueOf(work);
    }

    /** The part in which modules may move. */
    private final class Run {
        private final Network network;
        private final List<Member> members;
        private final Logbook logbook;
        private final Performer performer;

        Run(Network network, List<Member> members, Logbook logbook) {
            this.network = network;
            this.members = members;
            this.logbook = logbook;
            this.performer = new Performer(mission, members, logbook);
        }

        Result since(long start) {
            Duration setUp = Duration.ofNanos(loop.now() - start);
            Footprint footprint = new Footprint();
            Simulation twin = runOrHalt(footprint);
            if (twin.result().outcome() == Outcome.ENDLESS) {
                // Only the limit stopped it, so its trace stays open to resuming.
                logbook.halted("rounds", FaultListener.NO_MODULE, twin.result().problem());
            } else {
                logbook.ended(twin.result());
            }
            Map<Integer, Long> real = new TreeMap<>();
            members.stream().filter(Member::isReal).forEach(member -> real.put(member.particle(), member.id()));
            Traffic traffic = new Traffic(
                    members.size(),
                    performer.grants(),
                    network.bytes(),
                    members.stream()
                            .mapToLong(member -> member.link().retries())
                            .sum(),
                    Duration.ofNanos(network.lineTime()));
            return new Result(twin, real, traffic, footprint, Duration.ofNanos(loop.now() - start), setUp);
        }

        private Simulation runOrHalt(Footprint footprint) {
            boolean ended = false;
            try {
                Simulation twin =
                        await(new Dispatcher(mission, options.overlap(), performer, logbook, footprint).run());
                // So that every light shows its final state, and the last moves are sensed too.
                List<Sensors.Dispute> disputes = await(Sensors.survey(members, twin.world(), Set.of()));
                if (!disputes.isEmpty()) {
                    throw disputes.get(0).toFailure();
                }
                ended = true;
                return twin;
            } catch (ModuleException failure) {
                Optional<Member> culprit = members.stream()
                        .filter(member -> member.id() == failure.module())
                        .findFirst();
                throw halt(failure.kind(), failure.module(), culprit.orElseThrow() + " " + failure.problem());
            } catch (LinkException failure) {
                throw halt("interrupt", FaultListener.NO_MODULE, "the run was interrupted");
            } finally {
                if (!ended && !network.isStopped()) {
                    stopModules(); // As when the trace cannot be written.
                }
            }
        }

        private HaltException halt(String kind, long module, String cause) {
            List<String> lines = new ArrayList<>(List.of("halted: " + cause + "."));
            lines.addAll(stopModules().advice(performer.moving(), logbook.trace()));
            String message = String.join("\n", lines);
            logbook.halted(kind, module, message);
            return new HaltException(kind, message);
        }

        private Halts stopModules() {
            return new Halts(
                    members, network.halt(members.stream().map(Member::link).toList()));
        }
    }
}
