package org.hexswarm.cli;

import java.util.ArrayList;
import java.util.List;
import org.hexswarm.shape.Swarm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that names serial ports. */
final class PortOptions {
    @Option(names = "--port", paramLabel = "PORT", description = "A serial port with modules behind it. Repeatable.")
    private List<String> ports = new ArrayList<>();

    @Option(
            names = "--baud",
            paramLabel = "N",
            description = "The speed of every port. Default: as the swarm file says, or 115200.")
    private @Nullable Integer baud;

    boolean areNamed() {
        return !ports.isEmpty();
    }

    /** The file's links, as far as these options do not override them. */
    List<Swarm.Link> links(List<Swarm.Link> inFile) {
        return (areNamed() ? ports : inFile.stream().map(Swarm.Link::port).toList())
                .stream()
                        .map(port -> new Swarm.Link(port, baudOf(port, inFile)))
                        .toList();
    }

    private int baudOf(String port, List<Swarm.Link> inFile) {
        List<Swarm.Link> same =
                inFile.stream().filter(link -> link.port().equals(port)).toList();
        return slowestBaud(same.isEmpty() ? inFile : same);
    }

    int slowestBaud(List<Swarm.Link> inFile) {
        if (baud != null) {
            return Swarm.Link.checkedBaud(baud);
        }
        return inFile.stream().mapToInt(Swarm.Link::baud).min().orElse(Swarm.Link.DEFAULT_BAUD);
    }
}
