package org.hexswarm.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int OK = 0;

    /** The run went wrong or got stuck. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;
    static final int LINK_FAILURE = 3;

    private ExitStatus() {}

    static int of(boolean succeeded) {
        return succeeded ? OK : FAILED;
    }
}
