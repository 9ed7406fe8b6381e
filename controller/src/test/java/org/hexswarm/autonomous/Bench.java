package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexswarm.compiler.ProgramCompiler;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.HaltException;
import org.hexswarm.deploy.Options;
import org.hexswarm.emulation.Fault;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.Rig;
import org.hexswarm.emulation.mesh.Mesh;
import org.hexswarm.emulation.mesh.MeshDesign;
import org.hexswarm.lattice.Shape;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Worker;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Swarm;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.survey.Survey;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.TraceReader;
import org.hexswarm.trace.TraceTarget;
import org.hexswarm.trace.inspect.Replay;
import org.hexswarm.wire.Wire;

/** A mesh that a controller takes for real hardware, and a user who can upset it. It outlasts any number of runs. */
final class Bench implements Deployment.Listener {
    private static final VerifiedProgram LOCKSTEP = ProgramCompiler.compile(Lockstep.class, "lockstep");
    private static final int MOVE_MILLIS = 20;

    final EventLoop loop = EventLoop.virtual();
    final Mesh mesh;
    final Path trace;
    final List<String> warnings = new ArrayList<>();
    Worker disk = loop.worker("trace");
    boolean clearHalt;
    boolean allowDetached = true;
    boolean interrupted;
    boolean roundsFail;
    boolean hidesObjects;
    long maxRounds = Settings.AUTOMATIC;

    private final Shape shape;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<Long, Runnable> upsets = new HashMap<>();
    private long steps;

    Bench(Path directory, String shape) {
        this(directory, shape, MeshDesign.of(MOVE_MILLIS, Faults.none()));
    }

    Bench(Path directory, String shape, MeshDesign design) {
        this(directory, Shapes.load(shape, 1), design, SimulatedFirmware.factory());
    }

    Bench(Path directory, Shape cells, MeshDesign design, Firmware.Factory firmware) {
        this.shape = Start.oriented(cells, 1);
        this.trace = directory.resolve("run.mcap");
        this.mesh = new Mesh(loop, shape, design, particle -> firmware, 1);
        mesh.watch((particle, stamp, check) ->
                Optional.ofNullable(upsets.get(++steps)).ifPresent(upset -> loop.after(0, upset)));
        loop.after(3600 * EventLoop.SECOND, () -> {
            throw new AssertionError("the controller never ends");
        });
    }

    static MeshDesign with(Fault fault, Number setting) {
        return MeshDesign.of(MOVE_MILLIS, new Faults(Map.of(fault, setting), 1));
    }

    static MeshDesign boards(UnaryOperator<Capabilities.Builder> change) {
        MeshDesign plain = MeshDesign.of(MOVE_MILLIS, Faults.none());
        return plain.withBoard(change.apply(plain.board().toBuilder()).build());
    }

    /** The parameters are names and values in turn. */
    static VerifiedProgram lockstep(Object... params) {
        Map<String, String> given = new HashMap<>();
        for (int at = 0; at < params.length; at += 2) {
            given.put(params[at].toString(), params[at + 1].toString());
        }
        return LOCKSTEP.withParams(given);
    }

    static String nameOf(int particle) {
        return "module " + Wire.name(Rig.idOf(particle)) + " (particle " + particle + " ";
    }

    void afterStep(long step, Runnable upset) {
        upsets.put(step, upset);
    }

    /** Those that the modules have really made. */
    long steps() {
        return steps;
    }

    void waitSeconds(long seconds) {
        loop.await(loop.sleep(seconds * EventLoop.SECOND));
    }

    AutonomousRun.Result run(VerifiedProgram program) {
        Map<Integer, Long> ids =
                IntStream.range(0, shape.size()).boxed().collect(Collectors.toMap(particle -> particle, Rig::idOf));
        Swarm expected = new Swarm(shape, List.of(), ids, Optional.empty());
        AutonomousPlan plan = new AutonomousPlan(
                program,
                survey -> survey.heldAgainst(expected),
                survey -> new Origin(
                        new Start(program, hidesObjects ? survey.shape().withObjects(List.of()) : survey.shape(), 1),
                        "bench",
                        Origin.AUTONOMOUS,
                        1),
                maxRounds,
                allowDetached);
        return AutonomousRun.run(
                plan, cableTo(mesh.cabled()), options(Optional.of(TraceTarget.named(trace, true))), this, disk);
    }

    HaltException halt(VerifiedProgram program) {
        HaltException halt = catchThrowableOfType(HaltException.class, () -> run(program));
        assertThat(halt).as("the halt").isNotNull();
        return halt;
    }

    Survey survey() {
        return AutonomousRun.survey(found -> found, cableTo(mesh.cabled()), options(Optional.empty()), this);
    }

    AutonomousRun.Result collectAt(int particle) {
        return AutonomousRun.collect(trace, cableTo(particle), options(Optional.empty()), this);
    }

    private Cable cableTo(int particle) {
        return new Cable(loop, mesh.cableTo(particle), random, false);
    }

    private AutonomousOptions options(Optional<TraceTarget> target) {
        return new AutonomousOptions(target, Options.DEFAULT.reconnectTimeout(), clearHalt, false);
    }

    /** The trace, read to its end. It must replay. */
    TraceReader replayed() {
        try (TraceReader reader = TraceReader.open(trace)) {
            assertThat(Replay.of(reader)).isEmpty();
            assertThat(reader.damage()).isEmpty();
            return reader;
        }
    }

    /** Asserts that the trace has every step, and that the floor is as it says. */
    TraceReader replayedWhole() {
        TraceReader reader = replayed();
        assertThat(reader.gap()).isEmpty();
        assertThat(reader.steps()).isEqualTo(steps);
        for (int particle = 0; particle < shape.size(); particle++) {
            assertThat(mesh.head(particle)).isEqualTo(reader.world().head(particle));
            assertThat(mesh.tail(particle)).isEqualTo(reader.world().tail(particle));
        }
        return reader;
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public void roundEnded(long round, int stage) {
        if (roundsFail) {
            throw new IllegalStateException("the screen is gone");
        }
    }

    @Override
    public boolean wantsHalt() {
        return interrupted;
    }
}
