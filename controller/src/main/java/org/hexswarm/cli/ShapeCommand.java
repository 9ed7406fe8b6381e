package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "shape", description = "Not built yet.", footer = "hexswarm shape")
final class ShapeCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("shape is not built yet");
    }
}
