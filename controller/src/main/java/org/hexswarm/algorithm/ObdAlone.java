package org.hexswarm.algorithm;

import org.hexswarm.algorithm.obd.Obd;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Draw;
import org.hexswarm.particle.Swatch;
import org.jspecify.annotations.Nullable;

/** The program {@code obd}: every particle learns which of its ports face the outside. */
public final class ObdAlone extends Algorithm<ObdAlone> {
    private final Obd obd = new Obd();

    private enum Side {
        @Swatch(0x000000)
        OUTER_BOUNDARY
    }

    @Override
    public void activate() {
        if (!obd.isOver()) {
            obd.activate();
        }
    }

    @Override
    public boolean isFinal() {
        return obd.isOver();
    }

    @Draw(Draw.On.FACE)
    @Nullable
    Side side(int port) {
        return obd.outer()[port] ? Side.OUTER_BOUNDARY : null;
    }
}
