package org.hexswarm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.program.Status;
import org.hexswarm.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HexswarmTest {
    @TempDir
    Path directory;

    private static List<Cell> cells(Result result) {
        return IntStream.range(0, result.particles()).mapToObj(result::cell).toList();
    }

    @Test
    void aRunIsTheOneThatTheCommandMakes() {
        JsonNode expected = Cli.run("simulate", "blob:30", "--scheduler", "uniform", "--seed", 7, "--json")
                .ok()
                .json();
        Path trace = directory.resolve("run.mcap");

        Result result =
                Hexswarm.on("blob:30").scheduler("uniform").seed(7).trace(trace).simulate();

        assertThat(result.isDone() && result.isConnected()).isTrue();
        assertThat(result.problem()).isEmpty();
        assertThat(result.leader()).hasValue(expected.get("leader").asInt());
        assertThat(result.status(result.leader().getAsInt())).isEqualTo(Status.LEADER);
        assertThat(result.rounds()).isEqualTo(expected.get("rounds").asLong());
        assertThat(result.moves()).isEqualTo(expected.get("moves").asLong());
        assertThat(result.stageEnds().keySet()).containsExactly("obd", "dle", "collect");
        assertThat(result.trace()).contains(trace);
        Cli.run("trace", "replay", trace).ok();
    }

    @Test
    void aDryRunOnCellsEndsAsItsSimulation() {
        Run run = Hexswarm.on(List.of(new Cell(4, 0), new Cell(5, 0), new Cell(5, 1)))
                .program("dle-collect");

        assertThat(cells(run.dryRun())).hasSize(3).isEqualTo(cells(run.simulate()));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void deploysThroughASerialPort() throws IOException {
        Path swarm = directory.resolve("swarm.json");
        Process modules = Cli.process("emulate", "line:3", "--swarm", swarm).start();
        try (BufferedReader out = modules.inputReader()) {
            Run run = Hexswarm.on(swarm.toString()).port(out.readLine(), 115_200);
            List<Cell> expected = cells(run.simulate());

            assertThat(cells(run.trace(directory.resolve("run.mcap")).deploy())).isEqualTo(expected);
        } finally {
            modules.destroyForcibly();
        }
    }

    @Test
    void aHaltedRunIsResumedByACommand() {
        Path trace = directory.resolve("run.mcap");
        AtomicInteger asked = new AtomicInteger();
        Run run = Hexswarm.on("ring:2").trace(trace).haltWhen(() -> asked.incrementAndGet() > 3000);
        assertThatThrownBy(run::dryRun).isInstanceOf(LinkException.class).hasMessageContaining("--resume");

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = Hexswarm.command(out, OutputStream.nullOutputStream(), "deploy", "--resume", trace.toString());

        assertThat(status).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("done, connected");
    }

    @Test
    void badInputNamesItsCause() {
        Cell origin = new Cell(0, 0);
        assertRefused(() -> Hexswarm.on(List.of()).simulate(), "empty");
        assertRefused(() -> Hexswarm.on(List.of(origin, origin)), "twice");
        assertRefused(() -> Hexswarm.on(List.of(new Cell(Integer.MIN_VALUE, 0))), "past the limit");
        assertRefused(() -> Hexswarm.on(List.of(origin, new Cell(2, 0))).simulate(), "disconnected");
        assertRefused(() -> Hexswarm.on("ring:1").scheduler("unifrom").simulate(), "uniform");
        assertRefused(() -> Hexswarm.on("ring:1").scheduler("free").simulate(), "only deploy");
        assertRefused(() -> Hexswarm.on("ring:1").port("x", 300), "at least 9600");
        assertRefused(() -> Hexswarm.on("ring:1").deploy(), "no port");
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
    }
}
