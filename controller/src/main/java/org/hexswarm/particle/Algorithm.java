package org.hexswarm.particle;

import org.hexswarm.program.Status;

/**
 * A whole program: the state that every particle holds, and what it does when activated.
 *
 * <p>The fields are the state: booleans, enums, ints with a {@link Range}, and fixed-length arrays and objects made of
 * those. The compiler works out their first values from the initialisers and the constructor without parameters.
 *
 * @param <A> the class itself
 */
public abstract class Algorithm<A extends Algorithm<A>> extends Particle<A> {
    protected Algorithm() {}

    /** One atomic activation. */
    public abstract void activate();

    /** Whether this particle has nothing left to do. May read its own fields only. */
    public abstract boolean isFinal();

    /** This particle's answer to the election, if the program holds one. May read its own fields only. */
    public Status status() {
        return Status.UNDECIDED;
    }

    /** What the module shows; its status unless overridden. May read its own fields only. */
    public Light light() {
        Status status = status();
        return status == Status.LEADER ? Light.LEADER : status == Status.FOLLOWER ? Light.FOLLOWER : Light.UNDECIDED;
    }

    /**
     * This particle's share of the goal, beside the class's {@link Goal}: it must hold everywhere once all are final.
     * May look at neighbours, but change nothing.
     */
    public boolean meetsGoal() {
        return true;
    }
}
