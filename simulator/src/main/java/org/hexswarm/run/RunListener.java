package org.hexswarm.run;

import org.hexswarm.world.World;

/** Follows a run. Each call comes after the event, with the world as the event left it. */
public interface RunListener {
    RunListener NONE = new RunListener() {};

    default void started(World world) {}

    /** An activation changed something. The activator describes it until the next one. */
    default void changed(long round, Activator activator) {}

    /** Rounds count from 1. The stage is the index of the first that has not ended. */
    default void roundEnded(long round, int stage) {}

    default void ended(RunResult result) {}

    /** Tells this listener, then the other. */
    default RunListener and(RunListener other) {
        RunListener first = this;
        return new RunListener() {
            @Override
            public void started(World world) {
                first.started(world);
                other.started(world);
            }

            @Override
            public void changed(long round, Activator activator) {
                first.changed(round, activator);
                other.changed(round, activator);
            }

            @Override
            public void roundEnded(long round, int stage) {
                first.roundEnded(round, stage);
                other.roundEnded(round, stage);
            }

            @Override
            public void ended(RunResult result) {
                first.ended(result);
                other.ended(result);
            }
        };
    }
}
