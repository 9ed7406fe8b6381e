package org.hexswarm.trace;

import org.hexswarm.proto.trace.Connection;
import org.hexswarm.proto.trace.Grant;
import org.hexswarm.proto.trace.Incident;
import org.hexswarm.proto.trace.MoveDone;
import org.hexswarm.run.RunResult;
import org.hexswarm.world.Step;

/**
 * Follows a trace as it is read. Steps come in the order of the schedule; a deployment's other records come in the
 * order of the file, and so may be ahead of the steps that they concern.
 */
public interface TraceListener {
    TraceListener NONE = new TraceListener() {};

    /**
     * The reader's world is about to make a step.
     *
     * @param turn as the deployment numbered it; in other traces, the number of steps before it
     */
    default void stepping(long turn, Step step) {}

    /**
     * The reader's world has made a step.
     *
     * @param changed the particles whose state or place changed, by rising id
     */
    default void stepped(Step step, int[] changed) {}

    /** Comes after the last step of the stage's last round. */
    default void stageEnded(RunResult.StageEnd stage) {}

    default void connected(Connection connection) {}

    default void granted(Grant grant) {}

    default void moved(MoveDone move) {}

    default void incident(Incident incident) {}
}
