package org.hexswarm.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.hexswarm.loop.EventLoop;

/** A network in virtual time, and the faults that it has reported. */
final class Bench {
    static final Duration RECONNECT_TIMEOUT = Duration.ofSeconds(5);

    final EventLoop loop = EventLoop.virtual();
    final List<IncidentKind> faults = new ArrayList<>();
    final Network network =
            new Network(loop, RECONNECT_TIMEOUT, new SplittableRandom(1), (kind, module, message) -> faults.add(kind));

    ScriptedPort port(String name, long... ids) {
        return new ScriptedPort(loop, name, ids);
    }

    List<ModuleLink> discover(ScriptedPort... ports) {
        return loop.await(network.discover(List.of(ports), Set.of()));
    }
}
