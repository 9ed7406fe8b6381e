package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "ports", description = "Not built yet.", footer = "hexswarm ports")
final class PortsCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("ports is not built yet");
    }
}
