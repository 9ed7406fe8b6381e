package org.hexswarm.trace;

import java.io.IOException;

/** A message passed its checksum and still makes no sense: it was edited, or another program wrote it. */
final class MalformedTraceException extends IOException {
    private static final long serialVersionUID = 1L;

    MalformedTraceException(String message) {
        super(message);
    }
}
