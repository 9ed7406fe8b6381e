package org.hexswarm.picture;

import org.hexswarm.proto.Description.Hint.Target;

/**
 * An entry of the legend.
 *
 * @param color as 0xRRGGBB
 */
public record Swatch(Target target, String label, int color) {}
