package org.hexswarm.deploy;

import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.Rig;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.serial.SerialPort;
import org.hexswarm.shape.Swarm;
import org.hexswarm.wire.Port;

/**
 * Where a deployment's modules are. It serves one deployment.
 *
 * @param standIns simulated modules for the cells that no module on a port takes
 * @param random draws the epochs of connections
 */
public record Bench(EventLoop loop, List<? extends Port> ports, Optional<StandIns> standIns, RandomGenerator random) {
    /** Modules on serial ports, in real time. */
    public static Bench serial(List<Swarm.Link> links, boolean simulateRest) {
        EventLoop loop = EventLoop.real();
        return new Bench(
                loop,
                links.stream()
                        .map(link -> new SerialPort(loop, link.port(), link.baud()))
                        .toList(),
                simulateRest ? Optional.of(new StandIns(Rig.BARE, Port.INSTANT, 1, Faults.none())) : Optional.empty(),
                new SplittableRandom(new SecureRandom().nextLong()));
    }

    /** Only simulated modules, in virtual time. */
    public static Bench dryRun(StandIns modules, long seed) {
        return new Bench(EventLoop.virtual(), List.of(), Optional.of(modules), new SplittableRandom(seed));
    }
}
