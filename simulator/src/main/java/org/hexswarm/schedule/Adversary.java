package org.hexswarm.schedule;

import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.lattice.Shape;

/**
 * Each round picks victims: one particle, a random set, or those that started in some region. The others get up to 256
 * shuffled sweeps to themselves, and then the victims get one, which ends the round.
 */
final class Adversary implements Scheduler {
    private static final int MAX_SPAN_BITS = 8;

    private final Shape shape;
    private final long seed;
    private final Sweeps sweeps;
    private final boolean[] starved;

    private long round;
    private int sweepsLeft;
    private long turnsThisRound;
    private long activations;

    Adversary(Shape shape, long seed) {
        this.shape = shape;
        this.seed = Seeds.draw(seed, 0);
        this.sweeps = new Sweeps(shape.size(), new Shuffle(shape.size(), Seeds.draw(seed, 1)));
        this.starved = new boolean[shape.size()];
        plot();
    }

    private void plot() {
        long plan = Seeds.draw(seed, round++);
        int kind = Seeds.below(3, plan, 0);
        int target = Seeds.below(starved.length, plan, 1);
        int sixteenths = 1 + Seeds.below(15, plan, 2);
        Cell center = shape.cell(target);
        int radius = center.distanceTo(shape.cell(Seeds.below(starved.length, plan, 3))) / 2;
        long lots = Seeds.draw(plan, 4);
        int victims = 0;
        for (int particle = 0; particle < starved.length; particle++) {
            starved[particle] = particle == target
                    || (kind == 1 && Seeds.below(16, lots, particle) < sixteenths)
                    || (kind == 2 && center.distanceTo(shape.cell(particle)) <= radius);
            victims += starved[particle] ? 1 : 0;
        }
        sweepsLeft = 1 + Seeds.below(1 << Seeds.below(MAX_SPAN_BITS + 1, plan, 5), plan, 6);
        turnsThisRound = (long) sweepsLeft * (starved.length - victims) + victims;
    }

    @Override
    public int next() {
        while (true) {
            int particle = sweeps.next();
            if (particle != END_OF_ROUND) {
                if (starved[particle] == (sweepsLeft == 0)) {
                    return particle;
                }
                sweeps.wake(particle);
            } else if (sweepsLeft > 0) {
                sweepsLeft--;
            } else {
                activations += turnsThisRound;
                plot();
                return END_OF_ROUND;
            }
        }
    }

    @Override
    public void wake(int particle) {
        sweeps.wake(particle);
    }

    @Override
    public long activations() {
        return activations;
    }
}
