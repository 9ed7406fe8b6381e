package org.hexswarm.algorithm;

import static org.hexswarm.particle.Goal.Property.CONNECTED;
import static org.hexswarm.particle.Goal.Property.CONTRACTED;
import static org.hexswarm.particle.Goal.Property.ONE_LEADER;

import org.hexswarm.algorithm.collect.Collect;
import org.hexswarm.algorithm.dle.Dle;
import org.hexswarm.algorithm.obd.Obd;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Goal;
import org.hexswarm.program.Status;

/** The whole chain, which is told nothing: find the outer boundary, elect a leader, reconnect. */
@Goal({ONE_LEADER, CONNECTED, CONTRACTED})
public final class Election extends Algorithm<Election> {
    private final Obd obd = new Obd();
    private final Dle dle = new Dle();
    private final Collect collect = new Collect();

    @Override
    public void activate() {
        if (dle.isOver()) {
            collect.activate();
        } else if (!obd.isOver()) {
            detectBoundary();
        } else if (isExpanded() || mayDecide()) {
            dle.activate();
            if (dle.status() == Status.LEADER) {
                collect.lead();
            }
        }
    }

    private void detectBoundary() {
        obd.activate();
        if (obd.isOver()) {
            dle.start(obd.outer());
        }
    }

    /**
     * OBD needs its neighbours to stand still, so nobody decides next to a particle that still runs it. Once is not
     * enough: a particle that walks into a hole meets new neighbours.
     */
    private boolean mayDecide() {
        return dle.canDecide() && obd.isOverAllAround();
    }

    @Override
    public boolean isFinal() {
        return collect.isOver();
    }

    @Override
    public Status status() {
        return dle.status();
    }

    /** For algorithms that start from the shape that Collect leaves. */
    public Collect collect() {
        return collect;
    }
}
