package org.hexswarm.explore;

/** A search needed more memory than it was allowed. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException(int configurations) {
        super("the search filled its memory after " + configurations + " configurations of one shape");
    }
}
