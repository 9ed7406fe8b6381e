package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.module.Board;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.HaltCause;
import org.hexswarm.proto.Light;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Reply;
import org.hexswarm.testing.NativeFirmware;
import org.junit.jupiter.api.Test;

/** Whatever happens to them, the simulated module and the C core reply, move, count and shine alike. */
class RandomRequestsAgreeTest {
    private static final int EVENTS = 600;

    private record Module(LoggingBoard board, Firmware firmware) {}

    private final Set<Object> seen = new HashSet<>();

    @Test
    void bothModulesLiveTheSameLives() {
        Campaign.seeds(150).forEach(this::live);
        // These boards have no faces. FacesAgreeTest has the refusal that needs them.
        assertThat(seen)
                .containsAll(EnumSet.complementOf(EnumSet.of(Refusal.UNRECOGNIZED, Refusal.REFUSAL_AUTONOMOUS)))
                .containsAll(EnumSet.complementOf(EnumSet.of(HaltCause.UNRECOGNIZED)))
                .containsAll(EnumSet.complementOf(EnumSet.of(Light.UNRECOGNIZED)));
    }

    private void live(long seed) {
        Random random = new Random(Seeds.draw(seed, 0));
        long id = random.nextLong();
        ErraticController controller = new ErraticController(random, id);
        controller.sendsShortFrames = seed % 2 == 0;
        ByteString builtIn = random.nextInt(3) == 0 ? controller.anyImage() : ByteString.EMPTY;
        Capabilities capabilities = builtIn.isEmpty() ? anyBoard(random) : boardWith(builtIn, random);
        List<Module> modules = new ArrayList<>();
        for (Firmware.Factory factory : List.of(SimulatedFirmware.factory(), NativeFirmware.factory())) {
            LoggingBoard board = new LoggingBoard(id, capabilities);
            board.buildIn(builtIn);
            board.getsShortFrames = controller.sendsShortFrames;
            modules.add(new Module(board, factory.flash(board)));
        }
        for (int i = 0; i < EVENTS; i++) {
            BiConsumer<LoggingBoard, Firmware> event = event(i == 0 ? 0 : random.nextInt(100), random, controller);
            modules.forEach(module -> event.accept(module.board(), module.firmware()));
            List<Object> inJava = modules.get(0).board().drain();
            assertThat(modules.get(1).board().drain())
                    .as("seed %s, event %s", seed, i)
                    .isEqualTo(inJava);
            inJava.forEach(happening -> note(happening, controller));
        }
    }

    private void note(Object happening, ErraticController controller) {
        if (happening instanceof Reply reply) {
            controller.hear(reply);
            seen.addAll(List.of(reply.getRefusal(), reply.getHalt()));
        } else if (happening instanceof Light) {
            seen.add(happening);
        }
    }

    private static BiConsumer<LoggingBoard, Firmware> event(int kind, Random random, ErraticController controller) {
        if (kind <= 1) {
            controller.planAttachment();
        }
        if (kind == 0 || kind == 2) {
            controller.planUpload();
        }
        if (kind == 0) {
            return (board, firmware) -> {
                board.cutPower();
                firmware.boot();
            };
        }
        if (kind < 15) {
            int millis = 50 * random.nextInt(8) + random.nextInt(2);
            Board.Motion motion = Board.Motion.values()[random.nextInt(5) / 2];
            boolean ticks = random.nextBoolean();
            return (board, firmware) -> {
                board.pass(millis, motion);
                if (ticks) {
                    firmware.tick();
                }
            };
        }
        byte[] frame = controller.next();
        return (board, firmware) -> firmware.receive(frame);
    }

    private static Capabilities boardWith(ByteString builtIn, Random random) {
        Capabilities.Builder board =
                anyBoard(random).toBuilder().setMaxStateBits(256).setBuiltInHash(VerifiedImage.hashOf(builtIn));
        if (random.nextBoolean()) {
            board.setFixedProgram(true).setKeepsProgram(true).setMaxImageBytes(builtIn.size());
        }
        return board.build();
    }

    private static Capabilities anyBoard(Random random) {
        return Capabilities.newBuilder()
                .setBoard("any")
                .setMachineVersion(1)
                .setNewestMachineVersion(2)
                .setShortFrames(true)
                .setMaxImageBytes(random.nextInt(8) == 0 ? 600 : 32_768)
                .setMaxStateBits(random.nextInt(8) == 0 ? 128 : 256)
                .setKeepsProgram(random.nextBoolean())
                .setKeepsCounter(random.nextBoolean())
                .setSensors(random.nextBoolean())
                .setMotors(random.nextInt(4) > 0)
                .setLight(random.nextInt(4) > 0)
                .setMoveMs(random.nextInt(500))
                .build();
    }
}
