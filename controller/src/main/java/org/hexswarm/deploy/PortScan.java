package org.hexswarm.deploy;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.link.LineReport;
import org.hexswarm.link.ModuleLink;
import org.hexswarm.link.Network;
import org.hexswarm.proto.HaltCause;
import org.hexswarm.proto.Hello;
import org.hexswarm.shape.Swarm;
import org.hexswarm.text.Words;
import org.hexswarm.wire.Wire;

/**
 * The modules that answer on some ports. Taking it moves nothing, and lifts no halt.
 *
 * @param lines how each of the links is doing, by its port
 */
public record PortScan(List<Swarm.Link> links, List<Entry> modules, Map<String, LineReport> lines) {
    private static final int BLINK_MILLIS = 5000;
    private static final Duration RECONNECT_TIMEOUT = Duration.ofSeconds(5);

    /**
     * One module.
     *
     * @param defect present if no more than its id and version can be read
     */
    public record Entry(String port, Hello hello, HaltCause halt, Optional<String> defect) {
        /** Present if it is halted. */
        public Optional<IncidentKind> haltCause() {
            return halt == HaltCause.HALT_NONE
                    ? Optional.empty()
                    : Optional.of(HaltAdvice.failureOf(hello.getModule(), halt).kind());
        }
    }

    /** Searches the source's ports, and has one module flash its light for five seconds if asked. */
    public static PortScan take(ModuleSource source, Optional<Long> blink) {
        try (Network network = networkOf(source)) {
            List<ModuleLink> found = search(network, source);
            blink.ifPresent(id -> source.loop().await(withId(found, id).blink(BLINK_MILLIS)));
            return of(network, source, found);
        }
    }

    static Network networkOf(ModuleSource source) {
        return new Network(source.loop(), RECONNECT_TIMEOUT, source.random(), (kind, module, message) -> {});
    }

    static List<ModuleLink> search(Network network, ModuleSource source) {
        return source.loop().await(network.discover(source.ports(), Set.of()));
    }

    static PortScan of(Network network, ModuleSource source, List<ModuleLink> found) {
        Map<String, LineReport> lines = new LinkedHashMap<>();
        source.ports().forEach(port -> lines.put(port.name(), network.report(port)));
        return new PortScan(
                source.ports().stream()
                        .map(port -> new Swarm.Link(port.name(), port.baud()))
                        .toList(),
                found.stream()
                        .map(module -> new Entry(
                                module.port().name(),
                                module.hello(),
                                module.greeting().getHalt(),
                                module.defect()))
                        .toList(),
                lines);
    }

    public List<Entry> modulesOn(String port) {
        return modules.stream().filter(module -> module.port().equals(port)).toList();
    }

    /** False if a module that works may have been missed there. */
    public boolean isComplete(String port) {
        return lineOf(port).doubt().isEmpty();
    }

    public LineReport lineOf(String port) {
        return Objects.requireNonNull(lines.get(port));
    }

    /** What a person should know of a port, beyond its list. */
    public List<String> warningsOf(String port) {
        LineReport line = lineOf(port);
        if (modulesOn(port).isEmpty()) {
            return List.of("no module answers on " + line.where() + ": " + line.explanation());
        }
        return Stream.concat(
                        line.shortfall().or(line::strayText).stream(),
                        modulesOn(port).stream().flatMap(module -> module.defect().stream()))
                .toList();
    }

    private static ModuleLink withId(List<ModuleLink> found, long id) {
        return found.stream()
                .filter(module -> module.id() == id)
                .findFirst()
                .orElseThrow(() -> new LinkException("module " + Wire.name(id) + " does not answer on those ports"));
    }

    /** A swarm in which the modules take a shape's first cells, at orientation 0 unless it has one, for a person to edit. */
    public Swarm draft(Shape shape) {
        if (shape.size() < modules.size()) {
            throw new BadInputException(Words.count(modules.size(), "module") + " answer, but the shape has only "
                    + Words.count(shape.size(), "cell"));
        }
        Map<Integer, Long> ids = new TreeMap<>();
        modules.forEach(module -> ids.put(ids.size(), module.hello().getModule()));
        Shape oriented = shape.withOrientations(particle ->
                ids.containsKey(particle) ? Math.max(0, shape.orientation(particle)) : shape.orientation(particle));
        return new Swarm(oriented, links, ids, Optional.empty());
    }
}
