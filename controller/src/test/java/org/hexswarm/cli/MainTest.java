package org.hexswarm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hexswarm.testing.Cli;
import org.hexswarm.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the process meets mistakes, limits, pipes and terminals. */
class MainTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            simlate ring:3                         | did you mean 'simulate'?
            shape inof ring:3                      | did you mean 'info'?
            simulate                               | missing required parameter: 'SHAPE'
            simulate ring:3 ring:4                 | 'ring:4' is one argument too many
            simulate ring:3 --sede 2               | did you mean '--seed'?
            simulate ring:3 --seed x               | 'x' is not a whole number
            simulate ring:3 --seed                 | '--seed'
            simulate ring:3 --engine interpeter    | did you mean 'interpreter'?
            simulate ring:3 --scheduler unifrom    | did you mean 'uniform'?
            simulate ring:3 --scheduler free       | only deploy has it
            simulate ring:3 --max-rounds 0         | at least 1
            simulate ring:3 --final no/such/f.json | no such file or directory
            simulate ring:3 --final .              | it is a directory
            simulate hexgon:3                      | did you mean 'hexagon'?
            simulate ring                          | needs a size
            simulate ring:-1                       | a whole number
            simulate line:0                        | is empty
            simulate missing.json                  | cannot read missing.json: no such file
            simulate .                             | cannot read .
            shape convert ring:3 -o ring.png       | tells no format
            """)
    void aMistakeGetsOneLineAndStatusTwo(String command, String cause) {
        assertOneLine(Cli.run((Object[]) command.split(" ")), 2, cause);
    }

    private static void assertOneLine(Cli.Result result, int status, String cause) {
        assertThat(result.err()).startsWith("hexswarm: ").contains(cause).hasLineCount(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void withNoCommandTheCommandsAreListed() {
        assertThat(Cli.run().err()).contains("simulate", "deploy");
        assertThat(Cli.run("shape").err()).contains("info", "convert");
        assertThat(Cli.run("shape").status()).isEqualTo(2);
    }

    @Test
    void aStackTraceComesOnlyWhenAskedFor() {
        assertThat(Cli.run("simulate", "missing.json", "--debug").err()).contains("\tat org.hexswarm.");
    }

    @Test
    void aUsersTextCannotSteerTheTerminal() throws IOException {
        Path file = Files.writeString(directory.resolve("shape.csv"), "q,r\n0,\u001b]0;title\u0007x\n");

        assertOneLine(Cli.run("simulate", file), 2, "'\\u001b]0;title\\u0007x'");
    }

    @Test
    void aFullDiskIsNotTakenForAClosedPipe() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(new Terminal(full, err), "shape", "info", "ring:1")).isEqualTo(2);
        assertThat(err.toString()).contains("No space left");
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
        Process process = Cli.process("shape", "convert", "hexagon:100").start();
        assertThat(process.getInputStream().read()).isEqualTo('{');
        process.getInputStream().close();

        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aShapeMayComeDownAPipe() throws IOException, InterruptedException {
        Process process = Cli.process("shape", "convert", "/dev/stdin", "--format", "drawing")
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write("0,0\n1,0\n".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(process.getInputStream()).hasContent("o o\n");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void limitsRefuseUnderASmallHeap() throws IOException {
        Path huge = directory.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength((512 << 20) + 1);
        }
        Path box = Files.writeString(
                directory.resolve("box.xml"),
                "<world gridSize='30000,1,30000'><blockList><blockBox/></blockList></world>");

        assertOneLine(underSmallHeap(huge), 2, "limit of 536,870,912 bytes");
        assertOneLine(underSmallHeap(box), 2, "limit of 4,000,000 particles");
        assertOneLine(underSmallHeap("hexagon:99999999999"), 2, "limit of 4,000,000 particles");
        assertOneLine(underSmallHeap("line:4000000"), 1, "out of memory");
    }

    private static Cli.Result underSmallHeap(Object shape) {
        return Cli.finish(Cli.processWith(List.of("-Xmx24m"), "simulate", shape));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalGetsColourUnlessItIsDeclined() {
        assertThat(onTerminal("")).contains("\u001b[1mHoles");
        assertThat(onTerminal("1")).contains("Holes").doesNotContain("\u001b");
    }

    /** {@code script} runs a command on a pseudo-terminal of its own. */
    private static String onTerminal(String noColor) {
        String command = Cli.process("shape", "info", "ring:1").command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        ProcessBuilder script = new ProcessBuilder(Needs.command("script").toString(), "-qec", command, "/dev/null");
        script.environment().put("TERM", "xterm");
        script.environment().put("NO_COLOR", noColor);
        return Cli.finish(script).ok().out();
    }

    @Test
    void noCommandWritesOverItsOwnInput(@TempDir Path place) throws IOException {
        String text = "[[0, 0], [1, 0]]";
        Path file = Files.writeString(place.resolve("mine.json"), text);
        Path alias = place.resolve("./mine.json");
        for (Object[] command : new Object[][] {
            {"simulate", file, "--final", alias},
            {"simulate", "ring:1", "--html", alias, "--program", file},
            {"deploy", file, "--dry-run", "--trace", alias, "--overwrite"},
            {"emulate", file, "--swarm", alias},
            {"shape", "convert", file, "-o", alias}
        }) {
            assertThat(Cli.run(command).err()).contains("name the same file");
            assertThat(file).hasContent(text);
        }
    }
}
