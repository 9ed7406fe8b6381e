package org.hexswarm.engine;

/** One entry function with everything that it calls, as a generated class. */
abstract class Routine {
    abstract int run(int argument, Activation activation);
}
