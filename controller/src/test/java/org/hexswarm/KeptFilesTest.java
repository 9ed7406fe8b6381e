package org.hexswarm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hexswarm.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files that version 0.1.0 wrote, and the first of each later format. Every later version must open them, so they are never written again. */
class KeptFilesTest {
    private static final Path KEPT = Path.of("src/test/resources/org/hexswarm/kept/0.1.0");

    @TempDir
    Path directory;

    private static JsonNode json(Object... arguments) {
        return Cli.run(arguments).ok().json();
    }

    @Test
    void aTraceIsReadReplayedExportedAndViewed() {
        Path trace = KEPT.resolve("simulation.mcap");

        JsonNode info = json("trace", "info", trace, "--json");
        assertThat(info.get("leader").asInt()).isEqualTo(2);
        assertThat(info.get("rounds").asInt()).isEqualTo(102);
        assertThat(json("trace", "replay", trace, "--json").get("confirmed").asInt())
                .isEqualTo(190);
        assertThat(Cli.run("trace", "export", trace).ok().out())
                .hasLineCount(191)
                .contains("\"dle.status\":\"LEADER\"");
        Cli.run("trace", "view", trace, "-o", directory.resolve("page.html")).ok();
    }

    @Test
    void aTraceOfVersion3StartsExpanded() {
        Path trace = KEPT.resolveSibling("trace-3/expanded.mcap");
        Cli.run("trace", "replay", trace).ok();
        assertThat(Cli.run("trace", "export", trace).ok().out()).contains("\"q\":0,\"r\":0,\"tail\":[1,0]");
    }

    @Test
    void aHaltedDeploymentIsResumed() throws IOException {
        Path trace = Files.copy(KEPT.resolve("halted.mcap"), directory.resolve("halted.mcap"));
        assertThat(json("trace", "info", trace, "--json")
                        .at("/modules/0/retries")
                        .asInt())
                .isEqualTo(11);

        assertThat(json("deploy", "--resume", trace, "--json").get("moves").asInt())
                .isEqualTo(261);
        Cli.run("trace", "replay", trace).ok();
    }

    @Test
    void aCompiledProgramEndsAsItDid() {
        Path end = directory.resolve("final.json");
        Cli.run("simulate", "ring:1", "--program", KEPT.resolve("election.pb"), "--final", end)
                .ok();

        assertThat(end).hasSameTextualContentAs(KEPT.resolve("final.json"));
    }

    @Test
    void aProgramOfFormat2DrawsWhatItDrew() {
        Path program = KEPT.resolveSibling("program-2/rumour.pb");
        JsonNode run = json("simulate", "hexagon:2", "--program", program, "--param", "percent=5", "--json");

        assertThat(run.get("rounds").asInt()).isEqualTo(54);
        assertThat(run.at("/measures/informed").asInt()).isEqualTo(19);
    }

    /** The checksum is the CRC-32 of every step of the run, as exported to CSV. */
    @ParameterizedTest
    @CsvFileSource(resources = "kept/0.1.0/runs.csv")
    void aSeedGivesTheRunThatItGave(String checksum, String command) {
        Path trace = directory.resolve("run.mcap");
        Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--trace", trace))
                        .toArray())
                .ok();

        CRC32 crc = new CRC32();
        crc.update(
                Cli.run("trace", "export", trace, "--format", "csv").ok().out().getBytes(StandardCharsets.UTF_8));

        assertThat("%08x".formatted(crc.getValue())).isEqualTo(checksum);
    }

    /** These are long enough to replay transitions, and too long to export. */
    @ParameterizedTest
    @CsvFileSource(resources = "kept/0.1.0/long-runs.csv")
    void aLongRunCountsWhatItCounted(long rounds, long changes, long moves, long evaluated, String command) {
        JsonNode run = json((Object[]) (command + " --json").split(" "));

        assertThat(Stream.of("rounds", "changes", "moves")
                        .map(field -> run.get(field).asLong()))
                .containsExactly(rounds, changes, moves);
        assertThat(run.get("evaluated").asLong()).isBetween(300_000L, evaluated);
    }

    @Test
    void shapeAndSwarmFilesAreRead() {
        assertThat(json("shape", "info", KEPT.resolve("final.json"), "--json")
                        .get("particles")
                        .asInt())
                .isEqualTo(6);
        assertThat(Cli.run("shape", "convert", KEPT.resolve("swarm.json"), "--format", "json")
                        .ok()
                        .out())
                .contains("ttyACM0", "9f3c01a277e04b10", "\"radius\": 12", "\"orientation\": 2");
    }

    @Test
    void shardsAreMerged() {
        JsonNode check = json("check", "--json", "--merge", KEPT.resolve("check-1.json"), KEPT.resolve("check-2.json"));
        assertThat(check.get("shapes").asInt()).isEqualTo(15);

        Path merged = directory.resolve("merged.csv");
        Cli.run("sweep", "-o", merged, "--merge", KEPT.resolve("sweep.csv")).ok();
        assertThat(merged).hasSameTextualContentAs(KEPT.resolve("sweep.csv"));
    }

    @Test
    void aShapeAndASweepOfVersion2AreReadWhole() {
        Path shape = KEPT.resolveSibling("shape-2/seeded.json");
        Path sweep = KEPT.resolveSibling("sweep-2/lambda.csv");
        Cli.run("shape", "convert", shape, "-o", directory.resolve("again.json"))
                .ok();
        JsonNode merged = json(
                "sweep", "--json", "-o", directory.resolve("again.csv"), "--plot=perimeter:lambda", "--merge", sweep);

        assertThat(directory.resolve("again.json")).hasSameTextualContentAs(shape);
        assertThat(directory.resolve("again.csv")).hasSameTextualContentAs(sweep);
        assertThat(merged.at("/plots/0/series/0/means/1/y").asDouble()).isEqualTo(41);
    }
}
