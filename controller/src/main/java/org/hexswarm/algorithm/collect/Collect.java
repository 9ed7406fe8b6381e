package org.hexswarm.algorithm.collect;

import org.hexswarm.algorithm.tow.Towing;
import org.hexswarm.particle.Draw;
import org.hexswarm.particle.Swatch;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm Collect. In each phase a straight stem of k particles moves out by k ({@link Omp}), sweeps once round the
 * point where the leader was elected ({@link Prp}), and comes back to double ({@link Sdp}). What it meets is hung behind
 * it in branches. DLE left a particle at every distance, so a phase that finds nothing is the last.
 *
 * <p>In the stem {@link #dir} points outward; in a branch, at the particle in front.
 */
public final class Collect extends Towing<Collect> {
    Role role = Role.UNCOLLECTED;

    /** In the stem: this particle has finished the current primitive. In a branch: the one in front is final. */
    boolean done;

    // The rest matters in the stem only.
    Primitive primitive = Primitive.OMP;
    Permit permit = Permit.IDLE;

    /** The stem's inner end. It passes from particle to particle; the leader's status never does. */
    boolean root;

    /** The stem's outer end. */
    boolean leaf;

    /** In the leaf: this phase added to the stem. */
    boolean grew;

    enum Role {
        UNCOLLECTED,
        STEM,
        /** Left behind on the stem's ray by a virtual move. */
        SPARE,
        BRANCH,
        /** Called from a branch into the stem, and about to step in. */
        RECRUIT,
        FINAL
    }

    /** A mark that travels along the stem, so that its k particles count k steps between them. */
    enum Permit {
        IDLE,
        /** One step left. */
        ARMED,
        SPENT
    }

    private enum Look {
        @Swatch(0xD55E00)
        STEM,
        @Swatch(0x3DB896)
        BRANCH,
        @Swatch(0x882255)
        LEFT_BEHIND
    }

    /** Call on the leader as it is elected: it is the first stem. All others are contracted followers by then. */
    public void lead() {
        role = Role.STEM;
        root = true;
        leaf = true;
    }

    public void activate() {
        if (role == Role.STEM) {
            Stem.activate(this);
        } else if (role == Role.BRANCH) {
            Branch.activate(this);
        } else if (role == Role.RECRUIT) {
            Sdp.enterStem(this);
        }
    }

    /** Once the stage is over: whether this is the stem's outer end, beyond which {@link #dir} leads to empty space. */
    public boolean isLeaf() {
        return leaf;
    }

    @Override
    protected boolean isTowed() {
        return role == Role.BRANCH;
    }

    @Override
    public boolean isOver() {
        return role == Role.FINAL;
    }

    @Draw(Draw.On.BODY)
    @Nullable
    Look look() {
        return switch (role) {
            case STEM, RECRUIT -> Look.STEM;
            case BRANCH -> Look.BRANCH;
            case SPARE -> Look.LEFT_BEHIND;
            case UNCOLLECTED, FINAL -> null;
        };
    }
}
