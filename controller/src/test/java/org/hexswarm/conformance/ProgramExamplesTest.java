package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.program.Opcode;
import org.hexswarm.proto.Trap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramExamplesTest {
    static Stream<Row> rows() throws IOException {
        return Stream.concat(Row.read("machine.txt"), Row.read("verifier.txt"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void everyEngineGivesTheOutcome(Row row) {
        for (EngineKind engine : EngineKind.values()) {
            String outcome = new ProgramExample(row).outcome(engine);
            if (row.outcome().startsWith("refused")) {
                assertThat(outcome)
                        .as(row.name())
                        .startsWith("refused")
                        .contains(row.outcome().split("[()]")[1]);
            } else {
                assertThat(outcome).as("%s, %s", row, engine).isEqualTo(row.outcome());
            }
        }
    }

    @Test
    void everyTrapHasARow() throws IOException {
        List<String> outcomes = rows().map(Row::outcome).toList();
        assertThat(Arrays.stream(Trap.values()).filter(trap -> trap != Trap.TRAP_NONE && trap != Trap.UNRECOGNIZED))
                .allMatch(trap -> outcomes.stream()
                        .anyMatch(text -> text.contains(trap.name().replace("TRAP_", ""))));
    }

    @Test
    void everyOpcodeHasARow() throws IOException {
        List<String> words =
                rows().flatMap(row -> Arrays.stream(row.name().split("[ ,]"))).toList();
        assertThat(words)
                .containsAll(Arrays.stream(Opcode.values()).map(Opcode::name).toList());
    }
}
