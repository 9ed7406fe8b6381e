package org.hexswarm.trace;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hexswarm.proto.trace.Header;
import org.hexswarm.run.Activator;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.RunResult;
import org.hexswarm.world.Step;
import org.hexswarm.world.World;

/**
 * Records a simulation. It reads no clock, so the same run gives the same bytes: to tools that want a time, a round
 * lasts a millisecond.
 */
public final class Recorder implements RunListener, AutoCloseable {
    private static final int BATCH_STEPS = 4096;

    private final TraceFile file;
    private final Batch batch;
    private long round;
    private int stagesEnded;

    /** The file must be absent or empty. */
    public Recorder(Path path, Origin origin) {
        this(path, origin, Header.Source.SIMULATION);
    }

    Recorder(Path path, Origin origin, Header.Source source) {
        this.file = TraceFile.create(path);
        this.batch = new Batch(origin.start().program().image().stateWords());
        file.add(Topic.HEADER, 0, origin.toHeader(source));
        file.flush();
    }

    @Override
    public void changed(long inRound, Activator activator) {
        makeRoom(inRound);
        batch.add(activator);
    }

    void add(Step step, World before) {
        makeRoom(step.round());
        batch.add(step, before);
    }

    private void makeRoom(long inRound) {
        if (inRound != round || batch.size() == BATCH_STEPS) {
            endBatch();
            round = inRound;
        }
    }

    @Override
    public void roundEnded(long ended, int stage) {
        if (stage != stagesEnded) {
            stagesEnded = stage;
            endBatch();
            file.addRoundEnd(timeOf(ended), ended, stage);
        }
    }

    @Override
    public void ended(RunResult result) {
        endBatch();
        file.addEnding(timeOf(result.rounds()), result);
    }

    private void endBatch() {
        if (batch.size() > 0) {
            file.add(Topic.STEPS, timeOf(round), batch.drain(round));
        }
    }

    private static long timeOf(long round) {
        return TimeUnit.MILLISECONDS.toNanos(round);
    }

    @Override
    public void close() {
        try (file) {
            endBatch();
        }
    }
}
