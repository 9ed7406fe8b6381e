package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.Trap;
import org.hexswarm.testing.Microbit;
import org.hexswarm.testing.Probe;
import org.junit.jupiter.api.Test;

/** The core as compiled for a Cortex-M0, with its 32-bit words and its flash, against the simulated module. */
class MicrobitAgreesTest {
    private final List<Reply> replies = new ArrayList<>();

    @Test
    void randomProgramsAndRequestsGetTheSameReplies() throws Exception {
        try (Microbit microbit = Microbit.start(0xfedc_ba98_7654_3210L);
                Probe probe = new Probe(microbit)) {
            LoggingBoard board =
                    new LoggingBoard(microbit.id(), probe.discover().getCapabilities());
            Firmware twin = SimulatedFirmware.factory().flash(board);
            twin.boot();
            for (int seed = 0; seed < 40; seed++) {
                ErraticController controller = new ErraticController(new Random(seed), microbit.id());
                controller.planAttachment();
                controller.planUpload();
                for (int i = 0; i < 60; i++) {
                    byte[] request = controller.next();
                    twin.receive(request);
                    probe.send(request);
                    compare(board, probe, controller);
                }
            }
        }
        assertThat(replies)
                .anyMatch(reply -> reply.getTrap() != Trap.TRAP_NONE)
                .anyMatch(reply -> reply.getMove() != 0 && !reply.getWrites().isEmpty());
    }

    private void compare(LoggingBoard board, Probe probe, ErraticController controller) throws Exception {
        for (Object happening : board.drain()) {
            if (happening instanceof Reply expected) {
                assertThat(LoggingBoard.replyIn(probe.next())).isEqualTo(expected);
                controller.hear(expected);
                replies.add(expected);
            }
        }
    }
}
