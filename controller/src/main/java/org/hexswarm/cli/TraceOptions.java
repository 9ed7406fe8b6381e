package org.hexswarm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hexswarm.error.BadInputException;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.RunListener;
import org.hexswarm.text.OutputFile;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.Recorder;
import org.hexswarm.trace.TracePaths;
import org.hexswarm.trace.TraceReader;
import org.hexswarm.viewer.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for recording a run and showing its progress. Close it after the run, however that ended. */
final class TraceOptions implements AutoCloseable {
    private final Terminal terminal;

    @Option(names = "--trace", paramLabel = "FILE", description = "Record the run, as MCAP.")
    private @Nullable Path trace;

    @Option(names = "--overwrite", description = "Let --trace replace a file that exists.")
    private boolean overwrite;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page that plays the run in a browser.")
    private @Nullable Path html;

    private @Nullable Path chosen;
    /** The named file, while it may still hold an older trace. */
    private @Nullable Path inTheWay;

    private @Nullable Recorder recorder;
    private @Nullable Progress progress;

    TraceOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Records a simulation, if that is asked for. */
    RunListener listener(Origin origin) {
        Path file = choose(null, false);
        RunListener shown = progress(origin.start().program());
        if (file == null) {
            return shown;
        }
        makeWay();
        recorder = new Recorder(file, origin);
        return progress == null ? recorder : recorder.and(shown);
    }

    /** Needs to hear only of the ends of rounds. */
    RunListener progress(VerifiedProgram program) {
        if (!terminal.isInteractive()) {
            return RunListener.NONE;
        }
        progress = new Progress(terminal.err(), program.description(), System::nanoTime);
        return progress;
    }

    boolean isNamed() {
        return trace != null;
    }

    /**
     * Checks these options, and says where to record.
     *
     * @param fallback for when the user named no file
     * @param needed whether a temporary file is wanted if there is no other; {@code --html} wants one anyway
     */
    @Nullable
    Path choose(@Nullable Path fallback, boolean needed) {
        if (html != null) {
            OutputFile.requireWritable(html);
        }
        if (trace != null && (fallback == null || !FileClashes.isSame(trace, fallback))) {
            TracePaths.requireAvailable(trace, overwrite);
            inTheWay = trace;
            chosen = trace;
        } else if (fallback != null) {
            chosen = fallback;
        } else if (needed || html != null) {
            chosen = temporaryFile();
        }
        return chosen;
    }

    /** Call it as the run starts, and no sooner. */
    void makeWay() {
        if (inTheWay != null) {
            TracePaths.makeWay(inTheWay, overwrite);
            inTheWay = null;
        }
    }

    private static Path temporaryFile() {
        try {
            Path file = Files.createTempFile("hexswarm", ".mcap");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw BadInputException.forFile("write to", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** The trace, if the run got as far as starting one. */
    @Nullable
    Path recorded() {
        return chosen != null && inTheWay == null && chosen.toFile().length() > 0 ? chosen : null;
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.erase();
        }
        if (recorder != null) {
            recorder.close();
        }
        Path file = recorded();
        if (html != null && file != null) {
            try (TraceReader reader = TraceReader.open(file)) {
                OutputFile.write(html, out -> Page.write(reader, out));
            }
        }
    }
}
