package org.hexswarm.algorithm;

import static org.hexswarm.particle.Goal.Property.ALWAYS_CONNECTED;
import static org.hexswarm.particle.Goal.Property.CONTRACTED;
import static org.hexswarm.particle.Goal.Property.ONE_LEADER;

import org.hexswarm.algorithm.dle.Dle;
import org.hexswarm.algorithm.dle.Tether;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Goal;
import org.hexswarm.particle.Outer;
import org.hexswarm.program.Status;

/** The program {@code dle-connected}: DLE in which a particle that walks inward tows followers after it. */
@Goal({ONE_LEADER, ALWAYS_CONNECTED, CONTRACTED})
public final class DleConnected extends Algorithm<DleConnected> {
    @Outer(Outer.Source.GIVEN)
    private final boolean[] outer = new boolean[PORTS];

    private final Dle dle = new Dle();
    private final Tether tether = new Tether();

    @Override
    public void activate() {
        if (isExpanded()) {
            tether.contractTowing();
        } else if (dle.isOver()) {
            tether.settle();
        } else {
            decide();
        }
    }

    private void decide() {
        dle.start(outer);
        dle.activate();
        if (dle.status() == Status.LEADER) {
            tether.anchor();
        } else if (dle.status() == Status.FOLLOWER) {
            tether.tie(dle.eligiblePort());
        }
    }

    @Override
    public boolean isFinal() {
        return tether.isOver();
    }

    @Override
    public Status status() {
        return dle.status();
    }
}
