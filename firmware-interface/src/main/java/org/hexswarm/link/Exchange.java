package org.hexswarm.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.wire.Frame;

/** One turn on a line: a request goes out, and the line is kept free for what may come back. */
final class Exchange {
    /** What the request waits for. */
    enum Kind {
        /** Nothing: the line only rests. */
        BROADCAST,
        /** Its reply. */
        QUESTION,
        /** Any number of replies, or the garbage that their collision leaves. */
        ROLL_CALL
    }

    private final Kind kind;
    private final Frame request;
    private final boolean repeated;
    private final long patienceNanos;
    private final CompletableFuture<Exchange> over = new CompletableFuture<>();
    private final List<Answer> answers = new ArrayList<>();
    private Tally heard = Tally.NOTHING;
    private long sentAtNanos;

    /** The patience is the least time to wait, beyond that which the bytes take. */
    Exchange(Kind kind, Frame request, boolean repeated, long patienceNanos) {
        this.kind = kind;
        this.request = request;
        this.repeated = repeated;
        this.patienceNanos = patienceNanos;
    }

    Kind kind() {
        return kind;
    }

    boolean isRepeated() {
        return repeated;
    }

    long patienceNanos() {
        return patienceNanos;
    }

    CompletableFuture<Exchange> over() {
        return over;
    }

    Frame request() {
        return request;
    }

    byte[] send(long now) {
        sentAtNanos = now;
        return repeated ? request.encodeAgain() : request.encode();
    }

    long sentAtNanos() {
        return sentAtNanos;
    }

    boolean isAnsweredBy(Frame reply) {
        return reply.hasHeaderOf(request);
    }

    void hear(Answer answer) {
        answers.add(answer);
    }

    List<Answer> answers() {
        return answers;
    }

    Optional<Answer> answer() {
        return answers.isEmpty() ? Optional.empty() : Optional.of(answers.get(0));
    }

    void end(Tally carried) {
        heard = carried;
        over.complete(this);
    }

    /** All that the line carried while this was open. */
    Tally heard() {
        return heard;
    }

    boolean heardGarbage() {
        return heard.get(Tally.Count.GARBAGE_BYTES) > 0;
    }

    /** Whether nothing came that a module may have sent in answer, to this or to an earlier request. */
    boolean wasQuiet() {
        return !heardGarbage() && heard.get(Tally.Count.REPLIES) == 0;
    }
}
