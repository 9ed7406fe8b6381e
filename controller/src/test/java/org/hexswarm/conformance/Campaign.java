package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.hexswarm.testing.Needs;

/** Seeded inputs for Java and C alike. {@code scripts/fuzz-firmware} asks for more and other ones. */
final class Campaign {
    private static final long SCALE = Long.getLong("fuzz.scale", 1);
    private static final long SEED = Long.getLong("fuzz.seed", 0);

    private Campaign() {}

    static LongStream seeds(int inShortPass) {
        long first = SEED << Integer.SIZE;
        return LongStream.range(first, first + inShortPass * SCALE);
    }

    /** Hands rows, with Java's outcomes, to the C core under its sanitizers. */
    static void assertThatCAgrees(List<String> rows) throws IOException, InterruptedException {
        Path examples = Needs.file("firmware-interface/target/firmware/examples");
        Path table = Files.write(Files.createTempFile("rows", ".txt"), rows);
        Process process = new ProcessBuilder(examples.toString())
                .redirectInput(table.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output.strip()).as("C's verdict on %s", table).isEqualTo(rows.size() + " passed, 0 failed");
        assertThat(process.waitFor()).isZero();
        Files.delete(table);
    }
}
