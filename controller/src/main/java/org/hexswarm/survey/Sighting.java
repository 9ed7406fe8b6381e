package org.hexswarm.survey;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hexswarm.lattice.Direction;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.face.Wiring;
import org.hexswarm.wire.Wire;

/** What one module has answered to a survey. */
public record Sighting(long module, Wiring wiring, Capabilities capabilities) {
    private static final int LINK_BYTES = 10;

    /** One of the module's ports, and whose port it meets. */
    public record Link(int port, int peerPort, long peer) {}

    /**
     * By rising port.
     *
     * @throws WiringException if the wiring does not follow the protocol
     */
    public List<Link> links() {
        ByteBuffer bytes = wiring.getLinks().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        List<Link> links = new ArrayList<>();
        int lastPort = -1;
        while (bytes.remaining() >= LINK_BYTES) {
            Link link = new Link(Byte.toUnsignedInt(bytes.get()), Byte.toUnsignedInt(bytes.get()), bytes.getLong());
            if (link.port() <= lastPort || Math.max(link.port(), link.peerPort()) >= Direction.COUNT) {
                throw malformed();
            }
            lastPort = link.port();
            links.add(link);
        }
        if (bytes.hasRemaining()) {
            throw malformed();
        }
        return links;
    }

    private WiringException malformed() {
        return new WiringException(
                name() + " sent a list of its links that the face protocol does not allow; check its firmware");
    }

    Optional<Link> linkAt(int port) {
        return links().stream().filter(link -> link.port() == port).findAny();
    }

    boolean feelsObjectAt(int port) {
        return (wiring.getObjects() >> port & 1) != 0;
    }

    String name() {
        return nameOf(module);
    }

    static String nameOf(long module) {
        return "module " + Wire.name(module);
    }

    static String nameOf(long module, int port) {
        return "port " + port + " of " + nameOf(module);
    }
}
