package org.hexswarm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hexswarm.testing.Cli;
import org.hexswarm.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path directory;

    @Test
    void theSummaryTellsWhatTheJsonDoes() {
        JsonNode json = Cli.run("simulate", "ring:2", "--json").ok().json();
        Cli.Result text = Cli.run("simulate", "ring:2").ok();
        long obd = json.at("/stages/0/endRound").asLong();
        long dle = json.at("/stages/1/endRound").asLong();
        long rounds = json.get("rounds").asLong();

        assertThat(text.err()).isEmpty();
        assertThat(text.out())
                .startsWith("before")
                .contains("particle " + json.get("leader") + " at ")
                .contains("%d (obd %d, dle %d, collect %d)".formatted(rounds, obd, dle - obd, rounds - dle))
                .containsPattern("Moves +" + json.get("moves"));
        String pictures =
                text.out().substring(text.out().indexOf('\n'), text.out().indexOf("o particle"));
        assertThat(pictures.replaceAll("[^o]", "")).hasSize(2 * 11);
        assertThat(pictures.replaceAll("[^L]", "")).hasSize(2);
    }

    @Test
    void theJsonKeepsItsFields() {
        JsonNode json = Cli.run("simulate", Needs.ROOT.resolve("examples/ring.json"), "--json")
                .ok()
                .json();

        assertThat(json.fieldNames())
                .toIterable()
                .contains("program", "scheduler", "seed", "outcome", "problem", "changes", "moves", "connected");
        assertThat(json.get("particles").asInt()).isEqualTo(30);
        assertThat(json.get("activations").asLong())
                .isEqualTo(30 * json.get("rounds").asLong())
                .isGreaterThan(json.get("evaluated").asLong());
        assertThat(json).isEqualTo(Cli.run("simulate", "ring:5", "--json").json());
    }

    @Test
    void theEngineChangesNothingAndTheSeedAndSchedulerDo() {
        String usual = Cli.run("simulate", "ring:2").out();

        assertThat(Cli.run("simulate", "ring:2", "--engine", "Interpreter").out())
                .isEqualTo(usual);
        assertThat(activations("--seed", "2")).isNotEqualTo(activations("--seed", "1"));
        assertThat(activations("--scheduler", "UNIFORM")).isGreaterThan(activations("--scheduler", "permutation"));
    }

    private static long activations(String option, String value) {
        return Cli.run("simulate", "blob:30", "--json", option, value)
                .ok()
                .json()
                .get("activations")
                .asLong();
    }

    @Test
    void aLargeSwarmIsDrawnSmall() {
        assertThat(Cli.run("simulate", "line:500", "--program", "dle").ok().out())
                .contains("a mark stands for")
                .satisfies(out -> assertThat(out.lines()).allMatch(line -> line.length() <= 80));
    }

    @Test
    void theFinalConfigurationIsAShapeWithOneLeader() throws IOException {
        Path file = directory.resolve("final.json");
        int leader = Cli.run("simulate", "rings:3", "--final", file, "--json")
                .ok()
                .json()
                .get("leader")
                .asInt();
        JsonNode particles = new ObjectMapper().readTree(file.toFile()).get("particles");

        assertThat(particles)
                .hasSize(25)
                .allSatisfy(particle -> assertThat(particle.get("status").asText())
                        .isEqualTo(particle.get("id").asInt() == leader ? "leader" : "follower"));
        Cli.run("simulate", file).ok();
    }

    @Test
    void aRunCutShortFailsAndStillReports() {
        Cli.Result result = Cli.run("simulate", "ring:2", "--max-rounds", 3, "--json");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.json().get("outcome").asText()).isEqualTo("endless");
        assertThat(result.json().get("leader").isNull()).isTrue();
        assertThat(result.err()).contains("after 3 rounds").hasLineCount(1);
    }

    @Test
    void aDisconnectedShapeIsRefusedByARunAndStillMeasured() throws IOException {
        Path file = Files.writeString(directory.resolve("apart.csv"), "0,0\n1,0\n5,5\n0,0\n");

        Cli.Result run = Cli.run("simulate", file);
        Cli.Result info = Cli.run("shape", "info", file, "--json").ok();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("2 pieces: 2 particles at (0, 0), 1 particle at (5, 5)");
        assertThat(info.json().get("components").asInt()).isEqualTo(2);
        assertThat(info.json().get("diameter").isNull()).isTrue();
        assertThat(info.err()).startsWith("hexswarm: warning: " + file + ":4: ");
    }
}
