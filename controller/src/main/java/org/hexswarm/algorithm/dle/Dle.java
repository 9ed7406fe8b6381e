package org.hexswarm.algorithm.dle;

import static org.hexswarm.program.Status.FOLLOWER;
import static org.hexswarm.program.Status.LEADER;
import static org.hexswarm.program.Status.UNDECIDED;

import org.hexswarm.particle.Draw;
import org.hexswarm.particle.Stage;
import org.hexswarm.particle.Swatch;
import org.hexswarm.program.Status;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm DLE, disconnecting leader election. The eligible points start as the shape with its holes, and erode from
 * the outside until one is left. Particles walk into holes to keep the rim of the eligible area occupied.
 */
public final class Dle extends Stage<Dle> {
    private Status status = UNDECIDED;

    /** By port of the head. */
    private final boolean[] eligible = {true, true, true, true, true, true};

    private boolean started;

    private enum Area {
        @Swatch(0xF7EFB2)
        ELIGIBLE
    }

    /** The paper's initialisation, done once. It only clears flags, so it loses nothing that neighbours wrote earlier. */
    public void start(boolean[] outer) {
        if (!started) {
            for (int port = 0; port < PORTS; port++) {
                eligible[port] &= !outer[port];
            }
            started = true;
        }
    }

    public void activate() {
        if (isExpanded()) {
            contractToHead();
        } else if (status == UNDECIDED) {
            if (!hasEligibleNeighbor()) {
                status = LEADER;
            } else if (isSce()) {
                erode();
            }
        }
    }

    /** Whether an activation of this contracted, undecided particle would do anything. */
    public boolean canDecide() {
        return !hasEligibleNeighbor() || isSce();
    }

    private boolean hasEligibleNeighbor() {
        return eligiblePort() < PORTS;
    }

    /** The first port that leads to an eligible point; 6 if there is none. */
    public int eligiblePort() {
        int port = 0;
        while (port < PORTS && !eligible[port]) {
            port++;
        }
        return port;
    }

    /** Strictly convex and erodable: the eligible neighbours form one run of at most three. */
    private boolean isSce() {
        int neighbors = 0;
        int runs = 0;
        boolean previous = eligible[PORTS - 1];
        for (boolean current : eligible) {
            if (current) {
                neighbors++;
                if (!previous) {
                    runs++;
                }
            }
            previous = current;
        }
        return runs == 1 && neighbors <= 3;
    }

    private void erode() {
        for (int port = 0; port < PORTS; port++) {
            if (hasNeighbor(port) && touchesHead(port)) {
                neighbor(port).eligible[backPort(port)] = false;
            }
        }
        for (int port = 0; port < PORTS; port++) {
            if (eligible[port] && !hasNeighbor(port)) {
                walkInto(port);
                return;
            }
        }
        status = FOLLOWER;
    }

    /** An empty eligible point was interior, so all round it is eligible but the point just eroded. */
    private void walkInto(int emptyPort) {
        for (int port = 0; port < PORTS; port++) {
            eligible[port] = port != port(emptyPort + 3);
        }
        expand(emptyPort);
    }

    public Status status() {
        return status;
    }

    @Override
    public boolean isOver() {
        return status != UNDECIDED;
    }

    @Draw(Draw.On.CELL)
    @Nullable
    Area area(int port) {
        return started && status == UNDECIDED && eligible[port] ? Area.ELIGIBLE : null;
    }
}
