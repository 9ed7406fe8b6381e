package org.hexswarm.run;

/**
 * Finds the moment at which something holds for every particle, at nearly no cost per round: it asks one particle for
 * which it did not hold, and looks for another only when that one has come round.
 */
final class Milestone {
    private final Judge judge;
    private final int observer;
    private final int particles;
    private int laggard;

    Milestone(Judge judge, int observer, int particles) {
        this.judge = judge;
        this.observer = observer;
        this.particles = particles;
    }

    boolean isReached() {
        for (int asked = 0; asked < particles; asked++) {
            if (!judge.holds(observer, laggard)) {
                return false;
            }
            laggard = laggard + 1 == particles ? 0 : laggard + 1;
        }
        return true;
    }
}
