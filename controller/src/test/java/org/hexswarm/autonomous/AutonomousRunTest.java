package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hexswarm.autonomous.Bench.lockstep;
import static org.hexswarm.autonomous.Bench.nameOf;

import com.google.protobuf.InvalidProtocolBufferException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.hexswarm.catalog.Programs;
import org.hexswarm.deploy.Scratch;
import org.hexswarm.emulation.Fault;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.mesh.Mesh;
import org.hexswarm.emulation.mesh.MeshDesign;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.proto.face.Activity;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.proto.face.Post;
import org.hexswarm.proto.face.Report;
import org.hexswarm.run.Outcome;
import org.hexswarm.run.RunResult;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.survey.Sighting;
import org.hexswarm.survey.Survey;
import org.hexswarm.trace.TraceListener;
import org.hexswarm.trace.TraceReader;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.world.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a run starts and ends when nothing breaks. */
class AutonomousRunTest {
    @TempDir(factory = Scratch.class)
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"election-still ring:1", "election-connected ring:1", "election line:1"})
    void electsAndLeavesAWholeTrace(String run) {
        Bench bench = new Bench(directory, run.substring(run.indexOf(' ') + 1));
        AutonomousRun.Result ran = bench.run(Programs.load(run.substring(0, run.indexOf(' '))));

        assertThat(ran.result().orElseThrow().outcome()).isEqualTo(Outcome.DONE);
        assertThat(ran.result().orElseThrow().leader()).isPresent();
        TraceReader trace = bench.replayed();
        assertThat(trace.ending()).isPresent();
        assertThat(trace.steps()).isEqualTo(ran.steps()).isPositive();
        assertThat(bench.warnings).isEmpty();
    }

    @Test
    void theTraceGrowsDuringTheRun() {
        Bench bench = new Bench(directory, "ring:1");
        List<Long> seen = new ArrayList<>();
        bench.afterStep(1500, () -> {
            try (TraceReader reader = TraceReader.open(bench.trace)) {
                reader.catchUp(TraceListener.NONE);
                seen.add(reader.steps());
            }
        });
        AutonomousRun.Result ran = bench.run(lockstep("top", 300));

        assertThat(seen).singleElement().satisfies(steps -> assertThat(steps).isBetween(750L, 1500L));
        assertThat(bench.replayedWhole().steps()).isEqualTo(1800);
        assertThat(ran.busiestSteps()).isEqualTo(300);
        // In a round, some particle counts at least once and none can count more often than the ring is wide.
        assertThat(ran.result().orElseThrow().rounds()).isBetween(100L, 600L);
        assertThat(ran.setUp().plus(ran.running()).toNanos())
                .isCloseTo(bench.mesh.lastWorkNanos(), Assertions.within(100 * EventLoop.MILLISECOND));
    }

    @Test
    void theFarEndOfALineBeginsNoLaterThanTheCabledEnd() {
        Bench bench = new Bench(directory, "line:40");
        Map<Integer, Integer> firstByTens = new HashMap<>();
        bench.mesh.watch(new Mesh.Watcher() {
            @Override
            public void stepped(int particle, int stamp, int check) {
                firstByTens.merge(particle / 10, stamp, Math::min);
            }

            @Override
            public void sent(byte[] frame) {}
        });

        bench.run(lockstep("top", 1));

        // The start takes some 25 ms for every ten modules.
        assertThat(firstByTens.get(3) - firstByTens.get(0)).isLessThan(10 * FaceWire.TICKS_PER_MILLI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ring:5", "hexagon:5"})
    void anElectionTakesAtMost600BytesAStep(String shape) {
        Trial trial = new Trial(
                Programs.DEFAULT, shape, 1, particle -> SimulatedFirmware.factory(), MeshDesign.of(200, Faults.none()));

        trial.run();

        assertThat(trial.trafficSinceStart().bytes() / trial.steps()).isBetween(300L, 600L);
    }

    /** Nobody answers them, so repeats would make a sound neighbour count as silent. */
    @Test
    void noticesThatCanWaitAreSentOnce() {
        Bench bench = new Bench(directory, "hexagon:2", Bench.with(Fault.LOSS, 0.3));
        Map<Boolean, Integer> byRepeat = new HashMap<>();
        bench.mesh.watch(new Mesh.Watcher() {
            @Override
            public void stepped(int particle, int stamp, int check) {}

            @Override
            public void sent(byte[] bytes) {
                // A repeat starts with an extra zero.
                new FrameDecoder(
                                FaceWire.MAX_FRAME_BYTES,
                                frame -> byRepeat.merge(bytes[0] == 0, canWait(frame) ? 1 : 0, Integer::sum))
                        .accept(bytes);
            }
        });

        bench.run(Programs.load("election"));

        assertThat(byRepeat.get(false)).isGreaterThan(10);
        assertThat(byRepeat.get(true)).isZero();
    }

    private static boolean canWait(Frame frame) {
        try {
            Notice notice = Notice.parseFrom(frame.body());
            return frame.isReply()
                    && notice.getMoving()
                    && notice.getUnknownFields().asMap().isEmpty();
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError("a module sent nonsense", e);
        }
    }

    @Test
    void aSwarmThatRestsAtAProbeAnswersOnlyOnePoll() {
        Bench bench = new Bench(directory, "line:10");
        List<Report> pages = new ArrayList<>();
        FrameDecoder decoder = new FrameDecoder(FaceWire.MAX_FRAME_BYTES, frame -> pages.addAll(pagesIn(frame)));
        bench.mesh.watch(new Mesh.Watcher() {
            @Override
            public void stepped(int particle, int stamp, int check) {}

            @Override
            public void sent(byte[] frame) {
                decoder.accept(frame);
            }
        });

        bench.run(lockstep("top", 2));

        assertThat(bench.replayedWhole().steps()).isEqualTo(20);
        assertThat(pages).extracting(Report::getActivity).containsOnly(Activity.ACTIVITY_QUIET);
        assertThat(pages.stream().map(Report::getCommandNumber).distinct()).hasSize(1);
    }

    /** Of a program that writes to no neighbour, so that no notice reads as a post with reports. */
    private static List<Report> pagesIn(Frame frame) {
        try {
            return Root.reportsIn(Post.parseFrom(frame.body()).getReports()).orElseThrow().stream()
                    .filter(report -> report.getAddress() != 0)
                    .toList();
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError("a module sent nonsense", e);
        }
    }

    @Test
    void theTraceOfASwarmThatIsProbedGrowsToo() {
        Bench bench = new Bench(directory, "line:10");
        bench.maxRounds = 5;

        assertThat(bench.run(lockstep("top", 1000)).result().orElseThrow().outcome())
                .isEqualTo(Outcome.ENDLESS);
        assertThat(bench.steps()).isLessThan(10_000);
    }

    @Test
    void reportsNoEndWhileOnlyAFarCornerIsAtWork() {
        Bench bench = new Bench(directory, "line:6", Bench.with(Fault.LOSS, 0.3));
        bench.run(Programs.load("obd"));
        long steps = bench.steps();
        bench.waitSeconds(60);

        assertThat(bench.steps()).isEqualTo(steps);
        assertThat(bench.replayedWhole().ending().orElseThrow().getOutcome()).isEqualTo("done");
    }

    @Test
    void aSecondRunNeedsNoClearing() {
        Bench bench = new Bench(directory, "ring:1");
        bench.run(lockstep());

        assertThat(bench.run(lockstep("top", 7)).steps()).isEqualTo(42);
        assertThat(bench.replayed().ending()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "trapsAt, 9, TRAPPED",
        "wrongAt, 9, INVARIANT_BROKEN",
        "finalAt, 99, STUCK",
        "keepsDrawing, true, DONE",
    })
    void endsAsASimulationDoes(String param, String value, Outcome outcome) {
        Bench bench = new Bench(directory, "ring:1");

        assertThat(bench.run(lockstep(param, value)).result().orElseThrow().outcome())
                .isEqualTo(outcome);
        assertThat(bench.replayed().ending().orElseThrow().getOutcome()).isEqualTo(outcome.toString());
        long steps = bench.steps();
        bench.waitSeconds(5);
        assertThat(bench.steps()).isEqualTo(steps);
    }

    @Test
    void theLimitOfRoundsStopsTheSwarm() {
        Bench bench = new Bench(directory, "ring:1");
        bench.maxRounds = 5;
        RunResult result = bench.run(lockstep("top", 1000)).result().orElseThrow();
        bench.waitSeconds(60);

        assertThat(result.outcome()).isEqualTo(Outcome.ENDLESS);
        assertThat(result.rounds()).isEqualTo(5);
        assertThat(bench.steps()).isLessThan(6000);
        bench.replayed();
    }

    @Test
    void refusesUnfitBoardsByNameAndLeavesNoTrace() {
        assertRefused(Bench.boards(board -> board.setLogBytes(0)), "does not talk through its faces");
        assertRefused(Bench.boards(board -> board.setMaxImageBytes(10)), nameOf(0), "holds at most 10");
        assertRefused(Bench.boards(board -> board.setFeelsContact(false)), nameOf(1), "must feel contact");
    }

    private void assertRefused(MeshDesign design, String... words) {
        Bench bench = new Bench(directory, "line:2", design);

        assertThatThrownBy(() -> bench.run(lockstep()))
                .isExactlyInstanceOf(LinkException.class)
                .hasMessageContainingAll(words);
        assertThat(bench.trace).doesNotExist();
    }

    @Test
    void refusesObjectsThatMotorsCannotFeel() {
        Shape shape = Shapes.load("line:2", 1).withObjects(List.of(new Cell(-1, 0)));
        Bench bench = new Bench(
                directory, shape, Bench.boards(board -> board.setFeelsObjects(false)), SimulatedFirmware.factory());

        assertThatThrownBy(() -> bench.run(lockstep()))
                .hasMessageContainingAll("among objects must feel them", nameOf(0));
    }

    @Test
    void refusesMotorsOnOnlySomeModules() {
        Survey whole = new Bench(directory, "line:2").survey();
        Sighting second = whole.modules().get(1);
        Sighting bare = new Sighting(
                second.module(),
                second.wiring(),
                second.capabilities().toBuilder().setMotors(false).build());
        Survey mixed = new Survey(whole.shape(), List.of(whole.modules().get(0), bare), 0);

        assertThatThrownBy(() -> Fitness.requireFitToMove(new Roster(mixed, new World(mixed.shape(), 0))))
                .hasMessageContaining("these have none: " + nameOf(1));
    }

    @Test
    void realMotorsNeedLeaveToDetach() {
        Bench bench = new Bench(directory, "line:2");
        bench.allowDetached = false;

        assertThatThrownBy(() -> bench.run(Programs.load("election"))).hasMessageContaining("--allow-detached");
        assertThat(bench.steps()).isZero();
        assertThat(bench.run(lockstep()).result())
                .as("a program that never moves")
                .isPresent();
        bench.allowDetached = true;
        assertThat(bench.run(Programs.load("election")).result()).isPresent();
    }
}
