package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.link.LineReport;
import org.hexswarm.link.ModuleLink;
import org.hexswarm.link.Network;
import org.hexswarm.text.Words;
import org.hexswarm.wire.Port;
import org.hexswarm.wire.Wire;
import org.hexswarm.world.World;

/**
 * Finds a module for every particle. If the swarm file names modules, just those take part; else those that answer take
 * the first cells, by port and then by id. Simulated modules take the rest, if there are any.
 */
final class ModuleAssignment {
    private final DeploymentPlan plan;
    private final ModuleSource source;
    private final Network network;
    private final Deployment.Listener listener;
    private final Shape shape;
    private final World world;
    private final Map<Integer, ModuleDriver> drivers = new TreeMap<>();

    ModuleAssignment(DeploymentPlan plan, ModuleSource source, Network network, Deployment.Listener listener) {
        this.plan = plan;
        this.source = source;
        this.network = network;
        this.listener = listener;
        this.shape = plan.swarm().shape();
        this.world = plan.resumeState().splitter().world();
    }

    /** Searches the ports, and gives a driver for each particle, in the order of their ids. */
    CompletableFuture<List<ModuleDriver>> assign() {
        Map<Integer, Long> named =
                source.ports().isEmpty() ? Map.of() : plan.swarm().modules();
        if (!named.isEmpty()) {
            requireEnough(named.size(), "the swarm file names");
        }
        return network.discover(source.ports(), Set.copyOf(named.values()))
                .thenAccept(found -> {
                    if (named.isEmpty()) {
                        placeInOrder(found);
                    } else {
                        place(named, found, source.ports(), true);
                    }
                    source.ports()
                            .forEach(port -> network.report(port).strayText().ifPresent(listener::warning));
                })
                .thenCompose(placed -> addSimulated())
                .thenApply(complete -> List.copyOf(drivers.values()));
    }

    private void placeInOrder(List<ModuleLink> found) {
        for (Port port : source.ports()) {
            LineReport line = network.report(port);
            if (found.stream().noneMatch(module -> module.port() == port)) {
                throw new LinkException("no module answers on " + line.where() + ": " + line.explanation());
            }
            // One module more would move the others to other cells.
            line.shortfall().ifPresent(shortfall -> {
                throw new LinkException(shortfall + ". Put that right, or name the modules in a swarm file");
            });
        }
        if (found.size() == 1 && shape.size() > 1 && source.simulated().isEmpty() && hasFaces(found.get(0))) {
            throw new LinkException(
                    "the shape has " + Words.count(shape.size(), "cell") + ", but the port has 1 module;"
                            + " if the others are linked to its faces, add --autonomous, and else use --simulate-rest");
        }
        requireEnough(found.size(), "the ports have");
        Map<Integer, Long> placed = new TreeMap<>();
        for (int particle = 0; particle < Math.min(shape.size(), found.size()); particle++) {
            placed.put(particle, found.get(particle).id());
        }
        place(placed, found, source.ports(), true);
    }

    private static boolean hasFaces(ModuleLink module) {
        return module.hello().getCapabilities().getLogBytes() != 0;
    }

    private void requireEnough(int modules, String counted) {
        if (modules < shape.size() && source.simulated().isEmpty()) {
            String message = "the shape has " + Words.count(shape.size(), "cell") + ", but " + counted + " "
                    + Words.count(modules, "module") + "; add more, or use --simulate-rest";
            throw plan.swarm().modules().isEmpty() ? new LinkException(message) : new BadInputException(message);
        }
    }

    private void place(Map<Integer, Long> ids, List<ModuleLink> found, List<? extends Port> ports, boolean real) {
        Map<Long, ModuleLink> spare = new LinkedHashMap<>();
        found.forEach(module -> spare.put(module.id(), module));
        List<String> missing = new ArrayList<>();
        ids.forEach((particle, id) -> {
            ModuleLink link = spare.remove(id);
            if (link == null) {
                missing.add("module " + Wire.name(id) + " for " + world.head(particle));
            } else {
                link.defect().ifPresent(defect -> {
                    throw new LinkException(defect);
                });
                drivers.put(
                        particle,
                        new ModuleDriver(network, link, plan.start().program(), particle, world.head(particle), real));
            }
        });
        String others = Words.some(spare.keySet().stream().map(Wire::name).toList());
        if (!missing.isEmpty()) {
            List<String> lines = new ArrayList<>(List.of("no answer from " + Words.some(missing) + "."));
            ports.stream()
                    .map(network::report)
                    .forEach(line -> lines.add("On " + line.where() + ", " + line.explanation() + "."));
            if (found.size() == 1 && ids.size() > 1 && hasFaces(found.get(0))) {
                lines.add("If the others are linked to the faces of the module that answers, add --autonomous.");
            }
            if (!spare.isEmpty()) {
                lines.add("Check whether one of these, which have no cell, was meant: " + others);
            }
            throw new LinkException(String.join("\n", lines));
        }
        if (!spare.isEmpty()) {
            listener.warning("these modules have no cell, and take no part: " + others);
        }
    }

    private CompletableFuture<Void> addSimulated() {
        Map<Integer, Long> real = new TreeMap<>();
        drivers.forEach((particle, driver) -> real.put(particle, driver.id()));
        Map<Integer, Long> ids = SimulatedModules.idsFor(plan.swarm(), real);
        List<? extends Port> buses = source.simulated()
                .map(simulated -> simulated.build(source.loop(), world, ids))
                .orElse(List.of());
        return network.discover(buses, Set.copyOf(ids.values())).thenAccept(found -> place(ids, found, buses, false));
    }
}
