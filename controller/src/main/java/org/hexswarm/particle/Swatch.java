package org.hexswarm.particle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The colour of an enum constant that a {@link Draw} method returns. Without it the viewer picks one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Swatch {
    /** As {@code 0xRRGGBB}. */
    int value();
}
