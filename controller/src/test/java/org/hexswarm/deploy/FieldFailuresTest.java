package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.hexswarm.catalog.Programs;
import org.hexswarm.emulation.Bus;
import org.hexswarm.emulation.EmulatedBoard;
import org.hexswarm.emulation.Rig;
import org.hexswarm.emulation.SerialBoard;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.module.Firmware;
import org.hexswarm.proto.Attach;
import org.hexswarm.proto.Request.ActionCase;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.Test;

/**
 * Failures that people have reported from driving boards over serial lines. Those that need an operating system's ports
 * are in {@code SerialPortTest} and {@code RealPortTest}.
 */
class FieldFailuresTest extends OnBothCores {
    /** jawi/ols#34. */
    @Test
    void aBoardThatIsDeafForThreeSecondsAfterItsPortOpensIsFound() {
        lab.build().tap().toModules = bytes -> lab.loop.now() < 3 * EventLoop.SECOND ? new byte[0] : bytes;

        lab.assertFaultFree(lab.deploy());
    }

    /** Klipper3d/klipper#270. */
    @Test
    void boardsThatArePowerCycledWithTheirPortGetProgramAndStateBack() {
        lab.boards = particle -> Rig.robot(0).toBuilder().setKeepsProgram(false).build();
        Bus bus = lab.build().tap().bus();
        lab.before(20, sent -> sent.request().hasCommit(), () -> {
            bus.unplug();
            lab.boards().forEach(EmulatedBoard::reset);
            lab.loop.after(9 * EventLoop.SECOND, bus::plugIn);
        });

        lab.assertFaultFree(lab.deploy());
        assertThat(lab.warnings).contains("the port bus0 is back", Lab.nameOf(0) + " was reset");
    }

    /** Klipper3d/klipper#5186. */
    @Test
    void modulesAreFollowedWhenTheirPortsSwapNames() {
        lab.buses = 2;
        Bus one = lab.build().taps.get(0).bus();
        Bus other = lab.taps.get(1).bus();
        lab.before(20, sent -> sent.request().hasCommit(), () -> {
            List<SerialBoard> swapped = new ArrayList<>(one.boards());
            one.boards().clear();
            one.boards().addAll(other.boards());
            other.boards().clear();
            other.boards().addAll(swapped);
            for (Bus bus : List.of(one, other)) {
                bus.unplug();
                lab.loop.after(EventLoop.SECOND, bus::plugIn);
            }
        });

        lab.assertFaultFree(lab.deploy());
    }

    /** Klipper3d/klipper#5186. */
    @Test
    void twoModulesWithOneIdAreRefusedOnOneBusOrOnTwo() {
        for (int buses = 1; buses <= 2; buses++) {
            lab = new Lab(core, directory);
            lab.buses = buses;
            lab.ids = particle -> Rig.idOf(particle == 3 ? 2 : particle);

            assertThatThrownBy(lab.build()::deploy)
                    .hasMessageContainingAll("two modules on bus", Wire.name(Rig.idOf(2)));
        }
    }

    /** rusefi/rusefi#4359. */
    @Test
    void aModemManagersProbesInMidUploadSpoilNothing() {
        Tap tap = lab.build().tap();
        AtomicInteger frames = new AtomicInteger();
        UnaryOperator<byte[]> meddle = bytes -> {
            boolean uploading = tap.count(ActionCase.CHUNK) > 0 && tap.count(ActionCase.RELAY) == 0;
            if (!uploading || frames.incrementAndGet() % 5 != 0) {
                return bytes;
            }
            ByteString frame = ByteString.copyFrom(bytes);
            int at = frames.get() % frame.size();
            return frame.substring(0, at)
                    .concat(ByteString.copyFromUtf8("AT\r"))
                    .concat(frame.substring(at))
                    .toByteArray();
        };
        tap.toModules = meddle;
        tap.toController = meddle;

        lab.assertFaultFree(lab.deploy());
        assertThat(tap.count(ActionCase.CHUNK))
                .isGreaterThan(Wire.chunksIn(lab.program.image().bytes().size()));
        assertThat(PortScan.take(lab.source(), Optional.empty()).modules())
                .hasSameSizeAs(lab.boards())
                .allMatch(module -> module.hello().getImageHash() == lab.program.hash());
    }

    /** java-native/jssc#124. The controller's end is in {@code FrameDecoderTest}. */
    @Test
    void requestsMaySplitAtEveryOffset() {
        AtomicInteger offset = new AtomicInteger();
        Firmware.Factory whole = core.factory();
        lab = new Lab(board -> new Firmware() {
            private final Firmware firmware = whole.flash(board);

            @Override
            public void boot() {
                firmware.boot();
            }

            @Override
            public void receive(byte[] bytes) {
                int at = offset.incrementAndGet() % bytes.length;
                firmware.receive(Arrays.copyOf(bytes, at));
                firmware.receive(Arrays.copyOfRange(bytes, at, bytes.length));
            }

            @Override
            public void tick() {
                firmware.tick();
            }
        });
        Deployment.Result result = lab.build().deploy();

        lab.assertFaultFree(result);
        assertThat(result.traffic().retries()).isZero();
    }

    /** jbuehl/solaredge#25. A module reads its sensors once for each view that it takes in. */
    @Test
    void eachActivationRunsOnceAcrossTheSequenceWrapWhileRepliesAreLost() {
        AtomicInteger executed = new AtomicInteger();
        lab = new Lab(Tamper.watched(
                core.factory(), (board, call) -> executed.addAndGet(call.equals("sensedEdges") ? 1 : 0)));
        lab.epochs = new RandomGenerator() {
            private final RandomGenerator epochs = new SplittableRandom(1);

            @Override
            public long nextLong() {
                return epochs.nextLong();
            }

            @Override
            public int nextInt(int sequences) {
                return sequences - 80;
            }
        };
        Tap tap = lab.build().tap();
        tap.toController = bytes -> tap.sent.size() > 100 && tap.sent.size() % 2 == 0 ? new byte[0] : bytes;

        lab.assertFaultFree(lab.deploy());
        List<Attach> connections = tap.sent.stream()
                .filter(sent -> sent.request().hasAttach())
                .map(sent -> sent.request().getAttach())
                .toList();
        for (int sequence : List.of(0xFFFF, 0)) {
            assertThat(connections)
                    .map(to -> new Frame(false, to.getAddress(), to.getEpoch(), sequence, ByteString.EMPTY))
                    .anyMatch(header -> tap.sent.stream().anyMatch(sent -> header.readShort(sent.packet()) != null));
        }
        List<Tap.Sent> views = tap.sent.stream()
                .filter(sent -> sent.request().hasActivate() || sent.request().hasRelay())
                .toList();
        assertThat(executed).hasValue((int) views.stream().distinct().count());
        assertThat(executed).hasValueLessThan(views.size() * 2 / 3);
    }

    /** Klipper3d/klipper#4898. */
    @Test
    void oneOutdatedModuleIsNamedWithBothVersionsBeforeAnyUpload() {
        lab = new Lab(Tamper.replies(
                core.factory(), Rig.idOf(4), reply -> reply.getHelloBuilder().setProtocolVersion(0)));

        assertThatThrownBy(lab.build()::deploy)
                .hasMessageContainingAll(Lab.nameOf(4), "protocol version 0", "has version " + Wire.VERSION);
        assertThat(lab.tap().count(ActionCase.LOAD)).isZero();
    }

    /** aseba-community/aseba#639. */
    @Test
    void constantsThatLookLikeJumpsAndCallsSurviveAReset() {
        lab.shape = "hexagon:1";
        lab.program = Programs.load(
                Path.of("src/test/resources/org/hexswarm/deploy/Lookalike.java").toString());
        lab.build()
                .before(
                        3,
                        sent -> sent.request().hasActivate(),
                        () -> lab.boards().forEach(EmulatedBoard::reset));

        lab.assertFaultFree(lab.deploy());
        assertThat(lab.warnings).hasSameSizeAs(lab.boards());
        assertThat(lab.tap().count(ActionCase.CHUNK))
                .as("uploaded once")
                .isEqualTo(Wire.chunksIn(lab.program.image().bytes().size()));
        assertThat(PortScan.take(lab.source(), Optional.empty()).modules())
                .hasSameSizeAs(lab.boards())
                .allMatch(module -> module.hello().getImageHash() == lab.program.hash());
    }
}
