package org.hexswarm.particle;

/**
 * A step of an algorithm that other algorithms can reuse. Each field of this type is reported as a stage under the
 * field's name, in the order of declaration.
 *
 * @param <S> the class itself
 */
public abstract class Stage<S extends Stage<S>> extends Particle<S> {
    protected Stage() {}

    /** Whether this particle is through the stage, which ends when all are. May read its own fields only. */
    public abstract boolean isOver();

    /** Whether every neighbour of the head is through the stage. */
    public final boolean isOverAllAround() {
        for (int port = 0; port < PORTS; port++) {
            if (hasNeighbor(port) && !neighbor(port).isOver()) {
                return false;
            }
        }
        return true;
    }
}
