package org.hexswarm.cli;

import org.hexswarm.run.RunListener;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Start;
import picocli.CommandLine.Command;

/** The mixin for recording and watching a run. */
@Command
final class TraceOptions implements AutoCloseable {
    RunListener listener(Start start, Settings settings) {
        return RunListener.NONE;
    }

    /** Comes after the run, however it ended, and before its summary. */
    @Override
    public void close() {}
}
