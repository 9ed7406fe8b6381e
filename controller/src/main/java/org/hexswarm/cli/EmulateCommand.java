package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "emulate", description = "Not built yet.", footer = "hexswarm emulate")
final class EmulateCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("emulate is not built yet");
    }
}
