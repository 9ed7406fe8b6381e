package org.hexswarm.engine;

import java.util.Locale;
import org.hexswarm.program.VerifiedImage;

/** The engines, which give the same results. */
public enum EngineKind {
    /** Translates the program to JVM bytecode first. */
    COMPILED,
    /** The reference. */
    INTERPRETER;

    public Engine create(VerifiedImage image) {
        return this == COMPILED ? new CompilingEngine(image) : new Interpreter(image);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
