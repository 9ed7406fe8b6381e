package org.hexswarm.trace;

import org.hexswarm.error.BadInputException;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.proto.trace.Header;
import org.hexswarm.run.Start;

/**
 * Where a run started from: the header of its trace.
 *
 * @param shape what the user called the shape
 */
public record Origin(Start start, String shape, String scheduler, long seed) {
    static final int FORMAT_VERSION = 1;

    Header toHeader(Header.Source source) {
        Header.Builder header = Header.newBuilder()
                .setFormatVersion(FORMAT_VERSION)
                .setSource(source)
                .setProgram(start.program().message())
                .setShape(shape)
                .setScheduler(scheduler)
                .setSeed(seed);
        Shape cells = start.shape();
        for (int particle = 0; particle < cells.size(); particle++) {
            header.addQ(cells.q(particle)).addR(cells.r(particle)).addOrientation(cells.orientation(particle));
        }
        return header.build();
    }

    static Origin of(Header header) {
        if (header.getFormatVersion() != FORMAT_VERSION) {
            throw new BadInputException("it has format version " + header.getFormatVersion()
                    + ", and this hexswarm reads version " + FORMAT_VERSION);
        }
        Start start = new Start(VerifiedProgram.verify(header.getProgram()), shapeOf(header), header.getSeed());
        return new Origin(start, header.getShape(), header.getScheduler(), header.getSeed());
    }

    private static Shape shapeOf(Header header) {
        int size = header.getQCount();
        if (size > Shape.MAX_PARTICLES || size != header.getRCount() || size != header.getOrientationCount()) {
            throw new BadInputException("its list of particles is uneven, or longer than " + Shape.MAX_PARTICLES);
        }
        Shape.Builder shape = new Shape.Builder();
        for (int particle = 0; particle < size; particle++) {
            int orientation = header.getOrientation(particle);
            if (orientation < 0
                    || orientation >= Direction.COUNT
                    || !shape.add(header.getQ(particle), header.getR(particle), orientation)) {
                throw new BadInputException("particle " + particle + " has a bad orientation or shares its cell");
            }
        }
        return shape.build();
    }
}
