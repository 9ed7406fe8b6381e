package org.hexswarm.particle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a {@code boolean[6]} that says which ports faced the outside of the starting shape. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Outer {
    Source value();

    /** Who fills the array in. */
    enum Source {
        /** The controller, before the first activation: the paper's known outer boundary assumption. */
        GIVEN,
        /** The algorithm. Getting it right becomes part of the goal. */
        FOUND
    }
}
