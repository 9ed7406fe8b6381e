package org.hexswarm.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hexswarm.catalog.Programs;
import org.hexswarm.lattice.OuterFace;
import org.hexswarm.proto.Clear;
import org.hexswarm.proto.Hello;
import org.hexswarm.proto.Request;
import org.hexswarm.testing.Cli;
import org.hexswarm.testing.Device;
import org.hexswarm.testing.Microbit;
import org.hexswarm.testing.Probe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The micro:bit image under QEMU, through jssc. */
@Timeout(300)
class MicrobitTest {
    private static final List<String> CROWN = List.of("#.#.#", "#.#.#", "#####", "#####", ".....");
    private static final List<String> DOT = List.of(".....", ".....", "..#..", ".....", ".....");

    /** Three quarters of what the linker script gives it. */
    private static final int STACK_BYTES = 3072;

    @TempDir
    Path directory;

    @Test
    void aRingOfSixBoardsElectsAsSimulatedAndShowsItsLeader() throws Exception {
        try (Table table = new Table(directory, "ring:1")) {
            List<Microbit> boards = new ArrayList<>();
            for (int particle = 0; particle < 6; particle++) {
                boards.add(table.put(particle, Microbit.start(0xb0 + particle)));
            }
            int leader =
                    table.assertEndsAsSimulated(table.deploy()).get("leader").asInt();
            for (Microbit board : boards) {
                assertThat(board.leds()).isEqualTo(board == boards.get(leader) ? CROWN : DOT);
            }
            int peak = boards.stream().mapToInt(Microbit::peakStackBytes).max().orElseThrow();
            System.out.println("Peak stack of the micro:bit: " + peak + " bytes");
            assertThat(peak).isBetween(1024, STACK_BYTES);
        }
    }

    @Test
    void aBoardAndHostModulesJoinAHundredParticlesWithHoles() throws Exception {
        assertThat(Cli.run("shape", "info", "blob:100", "--json")
                        .json()
                        .get("holes")
                        .asInt())
                .isPositive();
        try (Table table = new Table(directory, "blob:100")) {
            OuterFace outside = new OuterFace(table.shape());
            int[] boundary = IntStream.range(0, 100)
                    .filter(particle -> outside.ports(particle, 0) != 0)
                    .toArray();
            table.put(boundary[0], Microbit.start(0xb0));
            table.put(boundary[1], Device.hostModule(1));
            table.put(boundary[10], Device.hostModule(2, "--move-ms", 1));
            table.put(boundary[20], Device.hostModule(3, "--storage", directory.resolve("flash")));
            table.assertEndsAsSimulated(table.deploy("--simulate-rest"));
        }
    }

    @Test
    void aResetKeepsTheProgramAndTheRunGoesOn() throws Exception {
        try (Table table = new Table(directory, "ring:1")) {
            Microbit board = table.put(0, Microbit.start(0xb0));
            Device slow = table.put(1, Device.hostModule(1, "--move-ms", 50, "--verbose"));
            CompletableFuture<Void> reset = CompletableFuture.runAsync(() -> {
                slow.awaitLine("move");
                board.reset();
            });
            table.assertEndsAsSimulated(table.deploy("--simulate-rest"));
            assertThat(reset).isCompleted();

            board.reset();
            JsonNode found =
                    Cli.run("ports", "--port", board.port(), "--json").ok().json();
            assertThat(found.findValue("programHash").asText())
                    .isEqualTo(
                            "%016x".formatted(Programs.load("election").image().hash()));
        }
    }

    /** A page holds 128 records, and there are two. */
    @Test
    void theMoveCounterSurvivesResetsAsItsPagesFillAndTurn() throws Exception {
        try (Microbit board = Microbit.start(0xb0);
                Probe probe = new Probe(board)) {
            assertThat(probe.discover().getMoveCounter()).isZero();
            int stores = 0;
            for (int until : new int[] {1, 127, 128, 129, 256, 257, 400}) {
                probe.attach(0);
                while (stores < until) {
                    probe.ask(Request.newBuilder().setClear(Clear.newBuilder().setCounter(2 * ++stores)));
                }
                board.reset();
                assertThat(probe.discover())
                        .extracting(Hello::getEpoch, Hello::getMoveCounter)
                        .containsExactly(0, 2 * until);
            }
        }
    }

    @Test
    void aBoardThatIsGivenNoIdentityUsesItsChips() throws Exception {
        try (Microbit board = Microbit.start(0);
                Probe probe = new Probe(board)) {
            assertThat(probe.discover().getModule()).isEqualTo(0x1234_5678_0000_0003L);
        }
    }
}
