package org.hexswarm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hexswarm.api.Hexswarm;
import org.hexswarm.api.Result;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.testing.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Autonomous mode as a user meets it: in dry runs, and through a pseudo-terminal that {@code emulate --faces} serves. */
class AutonomousCommandTest {
    private static final String ENDS_STEP_AWAY = "src/test/java/org/hexswarm/autonomous/EndsStepAway.java";

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    private Path directory;

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    private Path file(String name) {
        return directory.resolve(name);
    }

    /** A word that begins with @ names a file of this test. */
    private Object[] words(String commandLine) {
        return Stream.of(commandLine.split(" "))
                .map(word -> word.startsWith("@") ? file(word.substring(1)) : word)
                .toArray();
    }

    private Cli.Result run(String commandLine) {
        return Cli.run(words(commandLine));
    }

    /** Returns once the port is at {@code @port}. */
    private void emulate(String arguments) throws IOException {
        Process process = Cli.process(words("emulate --faces --link @port " + arguments))
                .redirectError(file("emulate.err").toFile())
                .start();
        processes.add(process);
        assertThat(process.inputReader().readLine()).isNotNull();
    }

    @Test
    void aDryRunFollowsItsSeedAndReplays() {
        String dryRun = "deploy ring:1 --autonomous --dry-run --program election-connected --fault loss=0.1 --json";
        JsonNode first = run(dryRun + " --trace @a.mcap").ok().json();
        JsonNode again = run(dryRun + " --trace @b.mcap").ok().json();
        JsonNode other = run(dryRun + " --seed 2").ok().json();

        assertThat(again).isEqualTo(first);
        assertThat(run("trace export @b.mcap").ok().out())
                .isEqualTo(run("trace export @a.mcap").ok().out());
        assertThat(other.get("estimate")).isNotEqualTo(first.get("estimate"));
        assertThat(first.get("scheduler").asText()).isEqualTo("autonomous");
        assertThat(first.get("moves").asInt()).isPositive();
        assertThat(first.get("real")).isEmpty();
        run("trace replay @a.mcap").ok();
        assertThat(run("trace info @a.mcap").ok().out())
                .contains(first.at("/cable/module").asText())
                .doesNotContain("p50");
    }

    @Test
    void theEstimateFollowsMovesAndLines() {
        String dryRun = "deploy line:3 --autonomous --dry-run --json";
        JsonNode usual = run(dryRun).ok().json().get("estimate");
        JsonNode slowMoves = run(dryRun + " --move-ms 2000").ok().json().get("estimate");
        JsonNode slowLines = run(dryRun + " --baud 19200").ok().json().get("estimate");

        assertThat(slowMoves.get("runningSeconds").asDouble())
                .isGreaterThan(2 * usual.get("runningSeconds").asDouble());
        assertThat(slowLines.get("setUpSeconds").asDouble())
                .isGreaterThan(2 * usual.get("setUpSeconds").asDouble());
    }

    @Test
    void aJamStopsADryRunAndItsTraceStaysLegal() {
        Cli.Result jammed = run(
                "deploy ring:1 --autonomous --dry-run --program election-connected --fault jam=2 --trace @run.mcap");

        assertThat(jammed.status()).isEqualTo(3);
        assertThat(jammed.err()).contains("jammed").doesNotContain("--resume");
        run("trace replay @run.mcap").ok();
    }

    @Test
    void aDryRunGoesOnThroughAGapThatNobodyCanFill() {
        Cli.Result dark = run(
                "deploy ring:2 --autonomous --dry-run --program election-still --fault blackout=60 --trace @run.mcap");

        assertThat(dark.err()).contains("gap after step 0", "whose checks agree");
        assertThat(run("trace replay @run.mcap").ok().out()).doesNotContain(" 0 steps");
    }

    @Test
    void aSwarmThatEndsInPiecesHasNoKnownOutcome() {
        Cli.Result apart = run("deploy line:5 --autonomous --dry-run --json --program " + ENDS_STEP_AWAY);

        assertThat(apart.status()).isEqualTo(3);
        assertThat(apart.json().get("outcome").asText()).isEqualTo("unknown");
        assertThat(apart.json().at("/logs/gap").asText())
                .contains("out of reach", "includes a wait of 130 s", "which a dry run cannot do");
        assertThatThrownBy(() -> Hexswarm.on("line:5")
                        .autonomous()
                        .program(ENDS_STEP_AWAY)
                        .dryRun())
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("has a gap");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deploy --autonomous | no port is named",
                "deploy --autonomous --dry-run | --dry-run needs a SHAPE",
                "deploy ring:1 --autonomous --dry-run --port @a | --dry-run opens no port",
                "deploy --autonomous --port @a --port @b | take one cable, and 2 ports",
                "deploy --autonomous --port @a --resume @old | cannot be resumed",
                "deploy --autonomous --port @a --rounds 5 | --rounds does not go",
                "deploy --autonomous --port @a --scheduler free | --scheduler does not go",
                "deploy --autonomous --port @a --simulate-rest | --simulate-rest does not go",
                "deploy --autonomous --port @a --no-overlap | --no-overlap does not go",
                "deploy --autonomous --port @a --moved-by-hand | --moved-by-hand goes with --resume",
                "deploy --autonomous --port @a --fault loss=0.1 | are for --dry-run and emulate",
                "deploy ring:1 --autonomous --port @a --input x=1 | has no input 'x'",
                "deploy @arena.json --autonomous --port @a | cannot be kept within an arena",
                "deploy @pieces.csv --autonomous --dry-run | in 2 pieces",
                "deploy ring:1 --autonomous --dry-run --compute-ms 1 | --compute-ms is for",
                "deploy ring:1 --dry-run --allow-detached | goes with --autonomous",
                "deploy --collect @old | --collect needs --port",
                "deploy --collect @old --dry-run | the logs are in the modules",
                "deploy --collect @old --port @a --seed 2 | --seed does not go with --collect",
                "deploy --collect @old --port @a --clear-halt | --clear-halt does not go with --collect",
                "deploy ring:1 --collect @old --port @a | a SHAPE does not go with --collect",
                "ports --survey | --survey needs --port",
                "ports --survey --port @a --port @b | take one cable",
                "ports --survey --port @a --diagnose | --survey does not go",
                "ports --survey --port @a --draft @arena.json | already exists",
                "ports --port @a --clear-halt | --clear-halt goes with --survey",
                "emulate @pieces.csv --faces | in 2 pieces"
            })
    void whatCannotWorkIsRefusedByName(String commandLine, String message) throws IOException {
        Files.writeString(file("pieces.csv"), "q,r\n0,0\n5,0\n");
        Files.writeString(
                file("arena.json"),
                "{\"version\": 1, \"arena\": {\"q\": 0, \"r\": 0, \"radius\": 9}, \"particles\": [{\"q\": 0, \"r\": 0}]}");

        Cli.Result refused = run(commandLine);

        assertThat(refused.err()).contains(message).hasLineCount(1);
        assertThat(refused.status()).isEqualTo(2);
    }

    @Test
    void theApiMakesTheSameDryRun() {
        JsonNode command = run("deploy ring:1 --autonomous --dry-run --program election-still --seed 4 --json")
                .ok()
                .json();

        Result result = Hexswarm.on("ring:1")
                .autonomous()
                .program("election-still")
                .seed(4)
                .dryRun();

        assertThat(result.leader()).hasValue(command.get("leader").asInt());
        assertThat(result.estimate().orElseThrow().toMillis() / 1000.0)
                .isEqualTo(command.at("/estimate/seconds").asDouble());
        assertThatThrownBy(() -> Hexswarm.on("ring:1").autonomous().simulate()).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Hexswarm.autonomous().scheduler("free").deploy())
                .hasMessageContaining("scheduler()");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anEmulatedSwarmIsSurveyedDraftedAndRunThroughOneCable() throws IOException {
        emulate("ring:1 --swarm @true.json");

        Cli.Result listed = run("ports --port @port").ok();
        JsonNode survey = run("ports --port @port --survey --draft @draft.json --json")
                .ok()
                .json();
        Cli.Result wrongShape =
                run("deploy line:6 --autonomous --port @port --program election-still --trace @no.mcap");
        Cli.Result detaching = run("deploy --autonomous --port @port --trace @no.mcap");
        JsonNode drafted = run("deploy @draft.json --autonomous --program election-still --trace @a.mcap --json")
                .ok()
                .json();
        Result unknown = Hexswarm.autonomous()
                .port(file("port").toString(), 115_200)
                .program("election-still")
                .trace(file("b.mcap"))
                .deploy();

        assertThat(listed.out()).contains("1 module", "--survey finds them");
        assertThat(survey.get("modules")).hasSize(6);
        assertThat(Files.readString(file("true.json"))).contains(survey.findValuesAsText("module"));
        assertThat(wrongShape.status()).isEqualTo(3);
        assertThat(wrongShape.err()).contains("the swarm is not the shape that was given");
        assertThat(detaching.err()).contains("--allow-detached");
        assertThat(file("no.mcap")).doesNotExist();
        assertThat(drafted.get("real").findValuesAsText("module")).isEqualTo(survey.findValuesAsText("module"));
        assertThat(unknown.isDone()).isTrue();
        run("trace replay @a.mcap").ok();
        run("trace replay @b.mcap").ok();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRunOutlivesItsControllerAndIsCollected() throws IOException, InterruptedException {
        emulate("ring:1 --move-ms 1000");
        Process controller = Cli.process(
                        words("deploy --autonomous --port @port --program election-connected --trace @run.mcap"))
                .start();
        processes.add(controller);
        assertThat(controller.errorReader().lines().anyMatch(line -> line.contains("Starting")))
                .isTrue();
        while (controller.isAlive()
                && run("trace info @run.mcap --json").json().path("changes").asInt() == 0) {
            Thread.sleep(100);
        }
        controller.destroyForcibly().waitFor();

        Cli.Result survey = run("ports --port @port --survey");
        Cli.Result cut = run("trace replay @run.mcap").ok();
        JsonNode collected =
                run("deploy --collect @run.mcap --port @port --json").ok().json();

        assertThat(survey.err()).contains("--collect", "--clear-halt");
        assertThat(cut.err()).contains("--collect").doesNotContain("lost");
        assertThat(collected.get("outcome").asText()).isEqualTo("done");
        assertThat(collected.get("moves").asInt()).isPositive();
        run("trace replay @run.mcap").ok();
        assertThatThrownBy(() -> Hexswarm.collect(file("run.mcap"))
                        .port(file("port").toString(), 115_200)
                        .deploy())
                .hasMessageContaining("its run has ended");
    }
}
