package org.hexswarm.run;

import java.util.Locale;

/** The ways in which a run can end. */
public enum Outcome {
    /** Every particle is final, and the program's goal is met. */
    DONE,
    GOAL_MISSED,
    /** Some particles are not final, and none can do anything. */
    STUCK,
    TRAPPED,
    /** Still going at the round limit. */
    ENDLESS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
