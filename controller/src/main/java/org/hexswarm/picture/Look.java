package org.hexswarm.picture;

import java.util.List;

/**
 * How a state is drawn, in indexes of a {@link Palette}'s swatches.
 *
 * @param marks at most one for each port and kind of target
 */
public record Look(int body, boolean leader, List<Mark> marks) {
    /** Something drawn at a port of the head. Its swatch says what. */
    public record Mark(int port, int swatch) {}
}
