package org.hexswarm.shape.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.hexswarm.shape.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingReaderTest extends Samples {
    @ParameterizedTest
    @ValueSource(
            strings = {
                " o o\no   o\n o",
                " X x\nX . X\n X .",
                "# an open ring\n # #\n# . #\n # .",
                "######\n# ring\n * *   # top\n* _ *\n * // bottom",
                "\t o L\n\t@ . o\n\t o",
                "Open ring, 5 cells\n\n \u25CF \u25CF\n\n\u25CF \u00B7 \u25CF\n\n \u25CF",
                ". . . .\n . o o .\n. o . o\n . o . ."
            })
    void waysOfDrawingGiveTheSameShape(String text) throws IOException {
        assertThat(new Sketch(read(text).shape(), 1).lines()).containsExactly(" o o ", "o . o", " o . ");
    }

    @Test
    void doubtsAreRefusedByLine() {
        assertRefused("o o\no o\n", 2, "column 1 is between two cells");
        assertRefused("ooo\n", 1, "column 2 is between two cells");
        assertRefused("o o\n\to\n", 2, "holds a tab");
        assertRefused("x o x\n", 1, "both 'x' and 'o'");
        assertRefused("o 0 o\n o o\n", 1, "column 3 holds '0'");
        assertRefused(" # #\n# ? #\n", 2, "column 3 holds '?'");
        assertRefused("o o\nthe end\n", 2, "column 1 holds 't'");
    }
}
