package org.hexswarm.deploy;

import org.hexswarm.error.LinkException;

/** A run was stopped after it had begun. Its message names the cause and what to do, and its trace can be resumed. */
public final class HaltException extends LinkException {
    private static final long serialVersionUID = 1L;

    private final String kind;

    HaltException(String kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** One word, such as "jam", "lost" or "interrupt". */
    public String kind() {
        return kind;
    }
}
