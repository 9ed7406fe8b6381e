package org.hexswarm.compiler;

import org.hexswarm.error.BadInputException;

/** Source that is not Java, or not in the subset. The message starts with the file and line. */
public final class CompileException extends BadInputException {
    private static final long serialVersionUID = 1L;

    CompileException(String message) {
        super(message);
    }
}
