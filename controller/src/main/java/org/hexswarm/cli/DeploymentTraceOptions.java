package org.hexswarm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import org.hexswarm.error.BadInputException;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.RunListener;
import org.hexswarm.trace.TracePaths;
import org.hexswarm.viewer.Watch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for recording and watching a deployment. Close it after the deployment's journal. */
final class DeploymentTraceOptions implements AutoCloseable {
    /** A dry run can be over before a browser has started. */
    private static final Duration WAIT_FOR_VIEWER = Duration.ofSeconds(30);

    private final Terminal terminal;

    @Mixin
    private TraceOptions trace;

    @Option(names = "--watch", description = "Serve a live view of the run to a browser on this machine.")
    private boolean watched;

    @Option(names = "--watch-port", paramLabel = "N", description = "The TCP port of --watch. Default: any free one.")
    private @Nullable Integer port;

    private @Nullable Watch watch;

    DeploymentTraceOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Where a new run records: always somewhere if it is on real ports. */
    Optional<Path> begin(boolean onRealPorts) {
        Path dated = onRealPorts && !trace.isNamed() ? TracePaths.dated() : null;
        Path file = trace.choose(dated, isWatched());
        if (dated != null) {
            TracePaths.requireAvailable(dated, false);
            terminal.note("Recording to " + dated);
        }
        if (file != null) {
            serve(file, !onRealPorts);
        }
        return Optional.ofNullable(file);
    }

    /** The file that a resumed run carries on: the old trace, or a copy of it if {@code --trace} names another. */
    Path resume(Path old) {
        Path file = Optional.ofNullable(trace.choose(old, true)).orElseThrow();
        trace.makeWay();
        try {
            Files.copy(old, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw BadInputException.forFile("copy", old, e);
        }
        serve(file, false);
        return file;
    }

    /** Removes a trace that is to be overwritten. */
    void makeWay() {
        trace.makeWay();
    }

    /** Needs to hear only of the ends of rounds. */
    RunListener progress(VerifiedProgram program) {
        return trace.progress(program);
    }

    private boolean isWatched() {
        return watched || port != null;
    }

    private void serve(Path file, boolean isDryRun) {
        if (!isWatched()) {
            return;
        }
        watch = new Watch(file, port == null ? 0 : port);
        terminal.note("Watch at " + watch.address());
        if (isDryRun && terminal.isInteractive()) {
            terminal.note("The dry run starts when the page is opened, or in " + WAIT_FOR_VIEWER.toSeconds() + " s.");
            watch.awaitViewer(WAIT_FOR_VIEWER);
        }
    }

    @Override
    public void close() {
        try {
            trace.close();
        } finally {
            if (watch != null) {
                watch.close();
            }
        }
    }
}
