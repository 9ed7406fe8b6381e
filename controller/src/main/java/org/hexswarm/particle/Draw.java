package org.hexswarm.particle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that tells the viewer what to draw. It reads its particle's own fields and returns a constant of an
 * enum of your own, or null for nothing. The constants become the legend; see {@link Swatch}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Draw {
    On value();

    /** What is drawn. For all but {@code BODY} the method takes a port of the head. */
    enum On {
        BODY,
        /** The particle's side at the port. */
        FACE,
        /** The cell beyond the port, as a background. Empty space that such cells enclose is filled too. */
        CELL,
        /** An arrow through the port. */
        ARROW
    }
}
