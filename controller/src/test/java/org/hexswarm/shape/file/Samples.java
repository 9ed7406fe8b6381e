package org.hexswarm.shape.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hexswarm.error.BadInputException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.shape.Swarm;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of readers share. The file's name tells nothing, so its format must come from its content. */
abstract class Samples {
    final List<String> warnings = new ArrayList<>();

    @TempDir
    Path directory;

    Swarm read(String text, Charset charset, Format format) throws IOException {
        Path file = Files.write(directory.resolve("sample"), text.getBytes(charset));
        return Shapes.read(file, format, warnings::add);
    }

    Swarm read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8, Format.AUTO);
    }

    List<Cell> cells(String text) throws IOException {
        return cells(read(text).shape());
    }

    List<Cell> cells(String text, Format format) throws IOException {
        return cells(read(text, StandardCharsets.UTF_8, format).shape());
    }

    static List<Cell> cells(Shape shape) {
        return IntStream.range(0, shape.size()).mapToObj(shape::cell).toList();
    }

    void assertRefused(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(directory.resolve("sample") + (line > 0 ? ":" + line : "") + ": ")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }
}
