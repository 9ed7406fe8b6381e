package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexswarm.catalog.Programs;
import org.hexswarm.compiler.ProgramCompiler;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.Options;
import org.hexswarm.deploy.Scratch;
import org.hexswarm.emulation.Fault;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.Rig;
import org.hexswarm.emulation.Traffic;
import org.hexswarm.emulation.mesh.Mesh;
import org.hexswarm.emulation.mesh.MeshDesign;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.lattice.Shape;
import org.hexswarm.link.ModuleException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.module.Firmware;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.Outcome;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Swarm;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.TraceTarget;
import org.hexswarm.world.World;

/** One whole autonomous run on a mesh, from the survey to the replay of its trace, under the eyes of an {@link Oracle}. */
final class Trial implements Deployment.Listener {
    /** The name of {@link Hostile}, beside those of the built-in programs. */
    static final String HOSTILE = "hostile";

    private static final List<Integer> MOVE_MILLIS = List.of(0, 2, 20, 200);
    private static final double WORST_LOSS = 0.4;
    private static final List<Double> LOSSES = List.of(0.0, 0.05, 0.2, WORST_LOSS);
    private static final List<Long> MEAN_DELAY_NANOS = List.of(200_000L, 2_000_000L, 10_000_000L);
    private static final double MOVE_SPREAD = 0.9;

    /** A controller that is still at it after so long never will be done. */
    private static final long LONGEST_NANOS = 48 * 3600 * EventLoop.SECOND;

    /** To each piece. Over bad lines a visit may end before the piece is known to be quiet, and then reports a gap. */
    private static final int MOST_VISITS = 3;

    private static final Map<String, VerifiedProgram> PROGRAMS = new ConcurrentHashMap<>();

    private final EventLoop loop = EventLoop.virtual();
    private final Origin origin;
    private final Mesh mesh;
    private final Oracle oracle;
    private final SplittableRandom sessions;
    private long startNanos;
    private Traffic beforeStart = Traffic.NONE;
    private boolean started;

    Trial(String program, String shape, long seed, IntFunction<Firmware.Factory> firmware, MeshDesign design) {
        Shape cells = Shapes.load(shape, seed);
        Start start =
                new Start(programNamed(program), program.equals(HOSTILE) ? amongObjects(cells, seed) : cells, seed);
        this.origin = new Origin(start, shape, Origin.AUTONOMOUS, seed);
        this.mesh = new Mesh(loop, start.shape(), design, firmware, Seeds.draw(seed, 11));
        this.oracle = new Oracle(loop, mesh, start);
        this.sessions = new SplittableRandom(Seeds.draw(seed, 12));
    }

    /** What goes wrong, if anything, on hardware that is as rough as the seed has it, but for a change. */
    static Optional<String> failure(
            String program,
            String shape,
            long seed,
            IntFunction<Firmware.Factory> firmware,
            UnaryOperator<MeshDesign> change) {
        try {
            new Trial(program, shape, seed, firmware, change.apply(rough(seed))).run();
            return Optional.empty();
        } catch (AssertionError | RuntimeException failure) {
            return Optional.of(String.valueOf(failure instanceof AssertionError ? failure.getMessage() : failure));
        }
    }

    static double lossOf(long seed) {
        return pick(LOSSES, seed, 13);
    }

    /** Everything bad at once, on the faces and on the cable. */
    static MeshDesign rough(long seed) {
        Faults faults = new Faults(
                Map.of(Fault.LOSS, lossOf(seed), Fault.DUPLICATE, 0.1, Fault.DELAY, 0.05), Seeds.draw(seed, 14));
        MeshDesign plain = MeshDesign.of(pick(MOVE_MILLIS, seed, 15), faults);
        return new MeshDesign(
                plain.board(),
                plain.baud(),
                plain.settleMillis(),
                pick(MEAN_DELAY_NANOS, seed, 16),
                MOVE_SPREAD,
                plain.clockError(),
                faults);
    }

    private static <T> T pick(List<T> choices, long seed, int draw) {
        return choices.get(Seeds.below(choices.size(), seed, draw));
    }

    static VerifiedProgram programNamed(String program) {
        return PROGRAMS.computeIfAbsent(
                program,
                name -> name.equals(HOSTILE) ? ProgramCompiler.compile(Hostile.class, name) : Programs.load(name));
    }

    /** With an object beside some of the particles. */
    private static Shape amongObjects(Shape shape, long seed) {
        SplittableRandom random = new SplittableRandom(Seeds.draw(seed, 17));
        return shape.withObjects(IntStream.range(0, shape.size())
                .filter(particle -> random.nextInt(4) == 0)
                .mapToObj(particle -> shape.cell(particle).neighbor(random.nextInt(Direction.COUNT)))
                .filter(cell -> shape.particleAt(cell.q(), cell.r()) == Shape.EMPTY)
                .toList());
    }

    /** Throws an {@link AssertionError} with the oracle's objection if it has one, whatever else came of that. */
    AutonomousRun.Result run() {
        try {
            Path directory = Scratch.create();
            Path trace = directory.resolve("trial.mcap");
            try {
                return runInto(trace);
            } catch (AssertionError | RuntimeException failure) {
                if (oracle.objection().isPresent()) {
                    throw new AssertionError(oracle.objection().get(), failure);
                }
                throw failure;
            } finally {
                Files.deleteIfExists(trace);
                Files.delete(directory);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private AutonomousRun.Result runInto(Path trace) {
        loop.after(LONGEST_NANOS, () -> oracle.object("the controller never ends"));
        AutonomousRun.Result result = deploy(trace);
        if (result.gap().isPresent()) {
            assertThat(oracle.hasComeApart() || isCableLostByChance(result.gap().get()))
                    .as("a swarm that stayed in one piece: %s", result.gap().get())
                    .isTrue();
            collectFromEachPiece(trace);
        }
        oracle.assertEnded();
        oracle.assertRecordedIn(trace, fairOutcomes());
        return result;
    }

    /** A person whose cable was given up before the start deploys again. */
    private AutonomousRun.Result deploy(Path trace) {
        AutonomousOptions options = options(Optional.of(TraceTarget.named(trace, false)));
        try {
            return AutonomousRun.run(plan(), cableTo(mesh.cabled()), options, this);
        } catch (ModuleException failure) {
            if (started || !isCableLostByChance(failure.getMessage())) {
                throw failure;
            }
            return AutonomousRun.run(plan(), cableTo(mesh.cabled()), options, this);
        }
    }

    /** At the worst loss, now and then every retry on the cable is lost for as long as the controller waits. */
    private boolean isCableLostByChance(String message) {
        return lossOf(origin.seed()) == WORST_LOSS && message.contains("is lost: it has not answered");
    }

    /** The hostile program may fall asleep for good. */
    private List<Outcome> fairOutcomes() {
        boolean isHostile = origin.start().program().name().equals(HOSTILE);
        return isHostile ? List.of(Outcome.DONE, Outcome.STUCK) : List.of(Outcome.DONE);
    }

    /** The controller is told no orientations: it must find them, or the oracle objects to its trace. */
    private AutonomousPlan plan() {
        Shape shape = origin.start().shape();
        Map<Integer, Long> ids =
                IntStream.range(0, shape.size()).boxed().collect(Collectors.toMap(particle -> particle, Rig::idOf));
        Swarm expected =
                new Swarm(shape.withOrientations(particle -> Shape.UNORIENTED), List.of(), ids, Optional.empty());
        VerifiedProgram program = origin.start().program();
        return new AutonomousPlan(
                program,
                survey -> survey.heldAgainst(expected),
                survey -> new Origin(
                        new Start(program, survey.shape(), origin.seed()),
                        origin.shape(),
                        origin.scheduler(),
                        origin.seed()),
                Settings.AUTOMATIC,
                true);
    }

    /** Unlike those of a dry run, these modules outlive the controller, and can be collected from later. */
    private Cable cableTo(int particle) {
        return new Cable(loop, mesh.cableTo(particle), sessions, false);
    }

    private static AutonomousOptions options(Optional<TraceTarget> trace) {
        return new AutonomousOptions(trace, Options.DEFAULT.reconnectTimeout(), false, false);
    }

    /** The controller has given up on a loose piece, or on the cable. A person waits for the end, and carries the cable round. */
    private void collectFromEachPiece(Path trace) {
        while (!oracle.isOver()) {
            loop.await(loop.sleep(EventLoop.SECOND));
        }
        List<Integer> pieces = oneOfEachPiece();
        for (int visit = 0; visit < MOST_VISITS * pieces.size(); visit++) {
            Cable cable = cableTo(pieces.get(visit % pieces.size()));
            if (AutonomousRun.collect(trace, cable, options(Optional.empty()), Deployment.Listener.NONE)
                    .gap()
                    .isEmpty()) {
                return;
            }
        }
    }

    private List<Integer> oneOfEachPiece() {
        List<Integer> particles = new ArrayList<>();
        BitSet reached = new BitSet();
        for (int particle = 0; particle < oracle.world().size(); particle = reached.nextClearBit(particle)) {
            markPiece(particle, reached);
            particles.add(particle);
        }
        return particles;
    }

    private void markPiece(int particle, BitSet reached) {
        if (particle == World.NONE || reached.get(particle)) {
            return;
        }
        reached.set(particle);
        World world = oracle.world();
        for (Cell cell : List.of(world.head(particle), world.tail(particle))) {
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                markPiece(world.particleAt(cell.neighbor(direction)), reached);
            }
        }
    }

    @Override
    public void started() {
        started = true;
        startNanos = loop.now();
        beforeStart = mesh.traffic();
        oracle.expectProgress();
    }

    boolean hasStarted() {
        return started;
    }

    Mesh mesh() {
        return mesh;
    }

    /** Those that only drew included. */
    long steps() {
        return oracle.steps();
    }

    Traffic trafficSinceStart() {
        return mesh.traffic().since(beforeStart);
    }

    /** From the start to the last step, or the end of the last move. */
    long workNanos() {
        return mesh.lastWorkNanos() - startNanos;
    }

    /** From then until now. */
    long collectingNanos() {
        return loop.now() - mesh.lastWorkNanos();
    }
}
