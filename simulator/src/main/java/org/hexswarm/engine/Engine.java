package org.hexswarm.engine;

/** Runs the functions of one verified image. An engine serves one thread. */
public interface Engine {
    /**
     * Runs a function of at most one parameter, and leaves its writes and its move in the activation.
     *
     * @return its result, or 0 if it has none
     * @throws TrapException if the program traps; the activation's effects must then be ignored
     */
    int run(int function, int argument, Activation activation);
}
