package org.hexswarm.module.face;

/** What the posts on one link have told, and what they still owe. */
final class PostLine {
    /** What a request is for, in order of precedence. */
    enum Errand {
        NONE,
        STOP,
        COMMAND,
        WANT,
        REPORTS
    }

    /** The number tells one command, chunk or batch from the next. */
    record Need(Errand errand, long number) {
        static final Need NONE = new Need(Errand.NONE, 0);
    }

    final Repeater repeater = new Repeater();

    long peerCommandNumber;
    long peerHops;
    boolean peerStopped;

    /** What the repeater is timing. */
    Need need = Need.NONE;

    boolean owesReply;
    boolean answersReports;

    /** The {@code want} that the reply is to serve, or 0. */
    int peerWants;

    long lastBatchSent;
    long lastBatchAccepted;
}
