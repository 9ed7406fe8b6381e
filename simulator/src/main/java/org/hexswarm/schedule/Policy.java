package org.hexswarm.schedule;

import java.util.Locale;
import org.hexswarm.lattice.Shape;

/** The seeded schedulers. */
public enum Policy {
    /** Each round in a new random order. */
    PERMUTATION,
    /** Each activation drawn afresh; a round lasts until everyone has been drawn. */
    UNIFORM,
    /** Each round by rising id. */
    FIXED,
    /** Each round by falling id. */
    REVERSE,
    /** Starves single particles, random sets and regions, while the others run on. */
    ADVERSARY;

    public Scheduler create(Shape shape, long seed) {
        int size = shape.size();
        return switch (this) {
            case PERMUTATION -> new Sweeps(size, new Shuffle(size, seed));
            case UNIFORM -> new Uniform(size, seed);
            case FIXED -> new Sweeps(size, new ById(size, false));
            case REVERSE -> new Sweeps(size, new ById(size, true));
            case ADVERSARY -> new Adversary(shape, seed);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
