package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "trace", description = "Not built yet.", footer = "hexswarm trace")
final class TraceCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("trace is not built yet");
    }
}
