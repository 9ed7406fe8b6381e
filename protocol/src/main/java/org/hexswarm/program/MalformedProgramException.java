package org.hexswarm.program;

import org.hexswarm.error.BadInputException;

/** The verifier refused a program. */
public final class MalformedProgramException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    MalformedProgramException(String reason) {
        super("malformed program: " + reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    static void require(boolean condition, String reason, Object... details) {
        if (!condition) {
            throw new MalformedProgramException(reason.formatted(details));
        }
    }
}
