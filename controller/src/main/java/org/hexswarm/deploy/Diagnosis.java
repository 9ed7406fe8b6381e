package org.hexswarm.deploy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hexswarm.emulation.Fault;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.Rig;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.link.ModuleLink;
import org.hexswarm.link.Network;
import org.hexswarm.link.Tally;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Swarm;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.text.Words;
import org.hexswarm.trace.Origin;
import org.hexswarm.wire.Port;

/**
 * What is behind one port, and how good its line is. Making it moves nothing, and lifts no halt.
 *
 * @param setsBaud false behind a bridge, where the one attempt's rate is only what the user said
 * @param attempts one for each baud rate that was tried, up to the first at which a module answered
 * @param quality present if a module answered
 */
public record Diagnosis(String port, boolean setsBaud, List<Attempt> attempts, Optional<Quality> quality) {
    private static final List<Integer> USUAL_BAUDS =
            List.of(115_200, 57_600, 9600, 38_400, 19_200, 230_400, 250_000, 460_800, 921_600);

    private static final int MOST_PINGS = 200;
    private static final int LEAST_PINGS = 10;
    private static final long PINGING_NANOS = 3 * EventLoop.SECOND;

    /**
     * The search at one baud rate.
     *
     * @param heard what the line carried meanwhile
     */
    public record Attempt(int baud, int modules, boolean complete, Tally heard, List<String> warnings) {}

    /**
     * How a line did with requests that were each sent once.
     *
     * @param roundTrips of those that were answered, shortest first
     * @param election absent if none was answered, or if the election halts on such a line
     */
    public record Quality(int pings, List<Duration> roundTrips, Optional<Election> election) {
        /** From 0 to 1. */
        public double loss() {
            return 1 - (double) roundTrips.size() / pings;
        }
    }

    /** A dry run on an emulated line with the speed, the delay and the loss that were measured. */
    public record Election(int modules, int moveMillis, Duration duration) {}

    /**
     * Tries the link's own baud rate, and then the usual ones.
     *
     * @param opener gives a source with just that link's port
     * @param shape of the election to estimate; by default a spiral of the modules that answer
     */
    public static Diagnosis of(
            Swarm.Link link,
            Function<Swarm.Link, ModuleSource> opener,
            Optional<Shape> shape,
            VerifiedProgram program) {
        shape.ifPresent(DeploymentPlan::requireDeployable);
        List<Integer> bauds = new ArrayList<>(List.of(link.baud()));
        USUAL_BAUDS.stream().filter(baud -> baud != link.baud()).forEach(bauds::add);
        List<Attempt> attempts = new ArrayList<>();
        for (int baud : bauds) {
            ModuleSource source = opener.apply(new Swarm.Link(link.port(), baud));
            Port port = source.ports().get(0);
            try (Network network = PortScan.networkOf(source)) {
                List<ModuleLink> found = PortScan.search(network, source);
                PortScan scan = PortScan.of(network, source, found);
                attempts.add(new Attempt(
                        baud,
                        found.size(),
                        scan.isComplete(port.name()),
                        scan.lineOf(port.name()).tally(),
                        scan.warningsOf(port.name())));
                if (!found.isEmpty()) {
                    Shape cells = shape.orElseGet(() -> Shapes.load("spiral:" + found.size(), 1));
                    return new Diagnosis(
                            link.port(),
                            port.setsBaud(),
                            attempts,
                            Optional.of(measure(network, found, cells, program)));
                }
            } catch (LinkException | BadInputException refused) {
                // A port that opened before may lack this rate.
                if (attempts.isEmpty()) {
                    throw refused;
                }
                attempts.add(new Attempt(baud, 0, false, new Tally(), List.of(String.valueOf(refused.getMessage()))));
            }
            if (!port.setsBaud()) {
                return new Diagnosis(link.port(), false, attempts, Optional.empty());
            }
        }
        return new Diagnosis(link.port(), true, attempts, Optional.empty());
    }

    /** The attempt that found modules; or else the one that heard most, which has most to tell. */
    public Attempt best() {
        return quality.isPresent()
                ? attempts.get(attempts.size() - 1)
                : attempts.stream()
                        .reduce((best, next) -> clues(next) > clues(best) ? next : best)
                        .orElseThrow();
    }

    /** Text comes only at the right rate, so any of it tells more than garbage does. */
    private static int clues(Attempt attempt) {
        return attempt.heard().text().isPresent()
                ? 2
                : Long.signum(attempt.heard().get(Tally.Count.GARBAGE_BYTES));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(best().warnings());
        if (quality.isPresent() && attempts.size() > 1) {
            warnings.add("the modules on " + port + " answer at " + Words.number(best().baud()) + " baud, not at "
                    + Words.number(attempts.get(0).baud()) + "; use --baud " + best().baud());
        }
        return warnings;
    }

    private static Quality measure(Network network, List<ModuleLink> modules, Shape shape, VerifiedProgram program) {
        EventLoop loop = network.loop();
        Port port = modules.get(0).port();
        long endNanos = loop.now() + PINGING_NANOS;
        List<Duration> roundTrips = new ArrayList<>();
        List<Long> delaysNanos = new ArrayList<>();
        int pings = 0;
        while (pings < LEAST_PINGS || (pings < MOST_PINGS && loop.now() < endNanos)) {
            long bytesBefore = network.bytes();
            loop.await(modules.get(pings++ % modules.size()).ping()).ifPresent(nanos -> {
                roundTrips.add(Duration.ofNanos(nanos));
                delaysNanos.add(nanos - port.nanosFor(network.bytes() - bytesBefore));
            });
        }
        roundTrips.sort(null);
        delaysNanos.sort(null);
        if (roundTrips.isEmpty()) {
            return new Quality(pings, roundTrips, Optional.empty());
        }
        // A request and its reply must both get through.
        Map<Fault, Number> traits =
                new EnumMap<>(Map.of(Fault.LOSS, 1 - Math.sqrt((double) roundTrips.size() / pings)));
        long delayMillis = Math.round((double) delaysNanos.get(delaysNanos.size() / 2) / EventLoop.MILLISECOND);
        if (delayMillis > 0) {
            traits.put(Fault.LATENCY, delayMillis);
        }
        int moveMillis = modules.stream()
                .mapToInt(module -> module.hello().getCapabilities().getMoveMs())
                .max()
                .orElseThrow();
        Capabilities board = Rig.robot(Math.max(0, moveMillis)).toBuilder()
                .setShortFrames(modules.stream()
                        .allMatch(module -> module.hello().getCapabilities().getShortFrames()))
                .build();
        SimulatedModules model = new SimulatedModules(board, port.baud(), 1, new Faults(traits, 1));
        return new Quality(pings, roundTrips, rehearse(model, shape, program));
    }

    private static Optional<Election> rehearse(SimulatedModules model, Shape shape, VerifiedProgram program) {
        Shape bare = shape.withoutInputs().withObjects(List.of());
        Origin origin = new Origin(new Start(program, bare, 1), "", Ordering.DEFAULT.toString(), 1);
        DeploymentPlan plan = DeploymentPlan.of(Swarm.of(bare), origin, Settings.AUTOMATIC);
        try {
            Deployment.Result result = new Deployment(
                            plan, ModuleSource.dryRun(model, 1), Options.DEFAULT, Deployment.Listener.NONE)
                    .run();
            return Optional.of(new Election(shape.size(), model.board().getMoveMs(), result.duration()));
        } catch (LinkException halted) {
            return Optional.empty();
        }
    }
}
