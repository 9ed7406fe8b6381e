package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "compile", description = "Not built yet.", footer = "hexswarm compile")
final class CompileCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("compile is not built yet");
    }
}
