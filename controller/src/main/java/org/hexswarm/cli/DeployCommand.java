package org.hexswarm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "deploy", description = "Not built yet.", footer = "hexswarm deploy")
final class DeployCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("deploy is not built yet");
    }
}
