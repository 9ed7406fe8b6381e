package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "sweep", description = "Not built yet.", footer = "hexswarm sweep")
final class SweepCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("sweep is not built yet");
    }
}
