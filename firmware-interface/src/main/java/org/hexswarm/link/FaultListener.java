package org.hexswarm.link;

/** Hears of trouble that a run may survive. */
@FunctionalInterface
public interface FaultListener {
    long NO_MODULE = 0;

    /** The kind is one word, and the message is for a person. */
    void fault(String kind, long module, String message);
}
