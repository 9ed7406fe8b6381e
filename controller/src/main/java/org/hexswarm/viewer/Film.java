package org.hexswarm.viewer;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hexswarm.inspect.WireLog;
import org.hexswarm.lattice.Move;
import org.hexswarm.picture.Look;
import org.hexswarm.picture.Palette;
import org.hexswarm.run.RunResult;
import org.hexswarm.trace.TraceReader;
import org.hexswarm.world.Step;
import org.hexswarm.world.World;
import org.jspecify.annotations.Nullable;

/**
 * Turns a trace into frames as it is read. There is a frame for each step until the film outgrows its budget; from then
 * on the stage that takes the most room is thinned.
 */
final class Film extends WireLog {
    /** Leaves a page under 5 MB, in base 64 and with its scripts. */
    private static final long SMALL_BUDGET = 3_200_000;

    private static final long LARGE_BUDGET = 24_000_000;
    private static final long BUDGET_PER_PARTICLE = 200;

    /** A larger swarm spends its whole budget on the picture, with no fields and no frames for single steps. */
    private static final int MAX_PARTICLES_WITH_STATES = 20_000;

    private final TraceReader trace;
    private final long budget;
    private final Palette palette;
    private final Camera camera;
    private final Frame start;
    private final List<Act> acts = new ArrayList<>();

    /** The last step, until a frame shows it. */
    private @Nullable Step unshown;

    /** The trace must be freshly opened. */
    Film(TraceReader trace) {
        this(
                trace,
                Math.max(
                        SMALL_BUDGET,
                        Math.min(
                                LARGE_BUDGET,
                                BUDGET_PER_PARTICLE * trace.world().size())));
    }

    Film(TraceReader trace, long budget) {
        this.trace = trace;
        this.budget = budget;
        this.palette = new Palette(trace.origin().start().program());
        this.camera = new Camera(trace.world(), palette, hasStates(trace));
        this.start = new Frame(0, 0, World.NONE, Move.NONE, camera.shoot());
        acts.add(new Act(0, hasStates(trace)));
    }

    static boolean hasStates(TraceReader trace) {
        return trace.world().size() <= MAX_PARTICLES_WITH_STATES;
    }

    @Override
    public void stepping(long turn, Step step) {
        if (unshown != null && !act().joins(unshown.round(), step.round())) {
            endFrame();
        }
    }

    @Override
    public void stepped(Step step, int[] changed) {
        for (int particle : changed) {
            camera.touch(particle);
        }
        act().count(step.round(), !step.move().isNone());
        unshown = step;
    }

    @Override
    public void stageEnded(RunResult.StageEnd stage) {
        endFrame();
        acts.add(new Act(stage.endRound(), hasStates(trace)));
    }

    /** Shows every step so far. */
    void endFrame() {
        if (unshown == null) {
            return;
        }
        int actor = act().roundsPerFrame() == 0 ? unshown.particle() : World.NONE;
        act().add(new Frame(unshown.round(), trace.steps(), actor, unshown.move(), camera.shoot()));
        unshown = null;
        while (bytes() > budget) {
            Optional<Act> largest =
                    acts.stream().filter(act -> act.frames().size() > 1).max(Comparator.comparingLong(Act::bytes));
            if (largest.isEmpty()) {
                return;
            }
            largest.get().thin();
        }
    }

    private long bytes() {
        long bytes = 0;
        for (Act act : acts) {
            bytes += act.bytes();
        }
        return bytes;
    }

    private Act act() {
        return acts.get(acts.size() - 1);
    }

    /** One for each stage that has ended, and one more. */
    List<Act> acts() {
        return acts;
    }

    Palette palette() {
        return palette;
    }

    List<Look> looks() {
        return camera.looks();
    }

    byte[] encodeFrames() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes);
        try {
            Frame previous = start;
            start.write(previous, out);
            for (Act act : acts) {
                for (Frame frame : act.frames()) {
                    frame.write(previous, out);
                    previous = frame;
                }
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
