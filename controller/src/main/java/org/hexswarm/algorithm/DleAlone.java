package org.hexswarm.algorithm;

import static org.hexswarm.particle.Goal.Property.CONTRACTED;
import static org.hexswarm.particle.Goal.Property.ONE_LEADER;

import org.hexswarm.algorithm.dle.Dle;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Goal;
import org.hexswarm.particle.Outer;
import org.hexswarm.program.Status;

/** The program {@code dle}: Algorithm DLE with its own termination rule. The swarm may end disconnected. */
@Goal({ONE_LEADER, CONTRACTED})
public final class DleAlone extends Algorithm<DleAlone> {
    @Outer(Outer.Source.GIVEN)
    private final boolean[] outer = new boolean[PORTS];

    private final Dle dle = new Dle();
    private boolean terminated;

    @Override
    public void activate() {
        if (!dle.isOver()) {
            dle.start(outer);
            dle.activate();
        } else if (!terminated) {
            terminated = dle.isOverAllAround();
        }
    }

    @Override
    public boolean isFinal() {
        return terminated;
    }

    @Override
    public Status status() {
        return dle.status();
    }
}
