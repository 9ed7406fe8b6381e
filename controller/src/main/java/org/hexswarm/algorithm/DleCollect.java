package org.hexswarm.algorithm;

import static org.hexswarm.particle.Goal.Property.CONNECTED;
import static org.hexswarm.particle.Goal.Property.CONTRACTED;
import static org.hexswarm.particle.Goal.Property.ONE_LEADER;

import org.hexswarm.algorithm.collect.Collect;
import org.hexswarm.algorithm.dle.Dle;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Goal;
import org.hexswarm.particle.Outer;
import org.hexswarm.program.Status;

/** The program {@code dle-collect}: told the outer boundary, it elects a leader and reconnects. */
@Goal({ONE_LEADER, CONNECTED, CONTRACTED})
public final class DleCollect extends Algorithm<DleCollect> {
    @Outer(Outer.Source.GIVEN)
    private final boolean[] outer = new boolean[PORTS];

    private final Dle dle = new Dle();
    private final Collect collect = new Collect();

    @Override
    public void activate() {
        if (dle.isOver()) {
            collect.activate();
            return;
        }
        dle.start(outer);
        dle.activate();
        if (dle.status() == Status.LEADER) {
            collect.lead();
        }
    }

    @Override
    public boolean isFinal() {
        return collect.isOver();
    }

    @Override
    public Status status() {
        return dle.status();
    }
}
