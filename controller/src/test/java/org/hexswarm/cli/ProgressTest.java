package org.hexswarm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.hexswarm.catalog.Programs;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter terminal = new StringWriter();
    private long millis;
    private final Progress progress =
            new Progress(new PrintWriter(terminal), Programs.load("election").description(), () -> millis * 1_000_000);

    private void endRound(long at, long round, int stage) {
        millis = at;
        progress.roundEnded(round, stage);
    }

    @Test
    void aShortRunShowsNothing() {
        endRound(999, 500, 0);
        progress.erase();
        assertThat(terminal.toString()).isEmpty();
    }

    @Test
    void aLongRunRedrawsOneLineAFewTimesASecondAndErasesIt() {
        endRound(1000, 2500, 0);
        endRound(1100, 2501, 0);
        endRound(5000, 2502, 2);
        progress.erase();
        assertThat(terminal.toString().split("\u001b\\[K\r", -1))
                .containsExactly(
                        "obd (stage 1 of 3), round 2,500, 2,500 rounds/s",
                        "collect (stage 3 of 3), round 2,502, 0.50 rounds/s",
                        "",
                        "");
    }
}
