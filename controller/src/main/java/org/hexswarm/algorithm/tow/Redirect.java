package org.hexswarm.algorithm.tow;

import org.hexswarm.particle.Particle;

/**
 * The paper's Redirect. It renumbers a neighbour's ports, which would spoil the ports that the neighbour has stored;
 * common chirality lets us translate just the direction being handed over.
 */
public final class Redirect {
    private Redirect() {}

    /** One of a particle's directions, as the neighbour at a port of its head numbers it. */
    public static int forNeighbor(Particle<?> particle, int port, int direction) {
        return translate(direction, port, particle.backPort(port));
    }

    /** The same for a neighbour of its tail. */
    public static int forTailNeighbor(Particle<?> particle, int port, int direction) {
        return translate(direction, port, particle.tailBackPort(port));
    }

    private static int translate(int direction, int port, int backPort) {
        return Particle.port(direction + backPort + 3 - port);
    }
}
