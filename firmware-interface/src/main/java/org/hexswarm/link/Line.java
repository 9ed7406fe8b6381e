package org.hexswarm.link;

import static org.hexswarm.loop.EventLoop.MILLISECOND;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.hexswarm.link.Tally.Count;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Port;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;

/** A port, used as a half-duplex bus: one exchange at a time. It reopens a port that vanishes. */
final class Line implements Port.Listener {
    static final long LEAST_PATIENCE_NANOS = 50 * MILLISECOND;

    /** For repeats, unless the line itself is slower. A later reply answers the next repeat. */
    static final long MOST_PATIENCE_NANOS = 400 * MILLISECOND;

    /** Some bootloaders start the firmware only once no byte has come for a second or so. */
    static final long BOOTLOADER_SILENCE_NANOS = 2000 * MILLISECOND;

    /** How long the rest of a frame that has begun is waited for, and by how much that may prolong an exchange. */
    private static final long REST_OF_FRAME_NANOS = 100 * MILLISECOND;

    private static final long MOST_OVERTIME_NANOS = 1000 * MILLISECOND;

    /**
     * Heartbeats go on once an exchange has been open for this long. By then its module has most likely answered, though
     * the answer may still be on its way. A repeat gets twice as long, in case a heartbeat spoilt a long reply.
     */
    private static final long HEARTBEAT_OVERDUE_NANOS = 250 * MILLISECOND;

    private static final long END_OF_ROLL_CALL_NANOS = 5 * MILLISECOND;
    private static final int GAP_BYTES = 16;
    private static final long REOPEN_INTERVAL_NANOS = 200 * MILLISECOND;
    private static final long HEARTBEAT_INTERVAL_NANOS = 50 * MILLISECOND;

    /** After a long wait, one that is lost would leave the watchdogs unfed for a second such wait. */
    private static final int MOST_HEARTBEATS_IN_A_ROW = 2;

    /** Then one that waits has its turn, so that a silent module does not keep the others from ending their moves. */
    private static final int MOST_REPEATS_IN_A_ROW = 2;

    /** A move that is not known to be done. */
    private record LongMove(CompletableFuture<?> done, BooleanSupplier mayBeRunning) {}

    private final EventLoop loop;
    private final Port port;
    private final FaultListener faults;
    private final Tally tally = new Tally();
    private final Receiver receiver = new Receiver(tally, this::onReply);
    private final RoundTrip roundTrip = new RoundTrip();

    /** Repeats go first, so that a long queue is never mistaken for a silent module. */
    private final Queue<Exchange> urgent = new ArrayDeque<>();

    private final Queue<Exchange> ordinary = new ArrayDeque<>();
    private final List<LongMove> longMoves = new ArrayList<>();
    private @Nullable Exchange open;
    private EventLoop.@Nullable Timer deadline;
    private long usualEndNanos;
    private Tally beforeOpen = new Tally();
    private long lastAnswerNanos;
    private long silentUntilNanos;
    private int heartbeatsDue;
    private int repeatsInARow;
    private int publicSequence;
    private long bytes;
    private boolean beating;
    private boolean down;
    private String whyDown = "";
    private boolean wasReopened;
    private boolean closed;

    Line(EventLoop loop, Port port, FaultListener faults, int firstSequence) {
        this.loop = loop;
        this.port = port;
        this.faults = faults;
        this.publicSequence = firstSequence;
    }

    Port port() {
        return port;
    }

    long bytes() {
        return bytes;
    }

    RoundTrip roundTrip() {
        return roundTrip;
    }

    /** What it has carried so far. */
    Tally tally() {
        return tally.copy();
    }

    /** What is amiss with it, going by what it has carried since an earlier tally. Each has its remedy. */
    List<String> symptomsSince(Tally earlier) {
        receiver.flush();
        List<String> symptoms = new ArrayList<>();
        if (down) {
            symptoms.add("the port has gone: " + whyDown);
        }
        port.otherReader().ifPresent(reader -> symptoms.add(reader + "; close it"));
        if (roundTrip.isTooLong()) {
            symptoms.add("replies come late, after " + roundTrip.peakNanos() / MILLISECOND + " ms, and hexswarm waits "
                    + RoundTrip.LONGEST_NANOS / MILLISECOND + " ms at most; use a faster link");
        }
        symptoms.addAll(tally.since(earlier).symptoms());
        return symptoms;
    }

    boolean isDown() {
        return down;
    }

    /** Why the port could not be reopened when that was last tried, with the remedy. */
    String whyDown() {
        return whyDown;
    }

    /** Whether other modules may be behind it now than at first. */
    boolean wasReopened() {
        return wasReopened;
    }

    int nextSequence() {
        publicSequence = Wire.nextSequence(publicSequence);
        return publicSequence;
    }

    Frame publicFrame(Request.Builder request) {
        return Frame.publicRequest(nextSequence(), request.build().toByteString());
    }

    CompletableFuture<Exchange> broadcast(Request.Builder request, long restNanos) {
        return submit(new Exchange(Exchange.Kind.BROADCAST, publicFrame(request), false, restNanos));
    }

    CompletableFuture<Exchange> submit(Exchange exchange) {
        (exchange.isRepeated() ? urgent : ordinary).add(exchange);
        sendNext();
        return exchange.over();
    }

    /** Drops every exchange that waits, and gives up on the open one. None of them will ever be over. */
    void abandonAll() {
        urgent.clear();
        ordinary.clear();
        longMoves.clear();
        heartbeatsDue = 0;
        silentUntilNanos = 0;
        if (open != null) {
            open.over().cancel(false);
            endIn(Math.min(usualEndNanos - loop.now(), LEAST_PATIENCE_NANOS));
        }
    }

    /** Sends nothing for a while, so that boards leave their bootloaders. Heartbeats and a halt cut that short. */
    void keepSilent(long nanos) {
        silentUntilNanos = loop.now() + nanos;
        loop.after(nanos, this::sendNext);
    }

    /** Whether it has been written to for so long since its last silence, and no motor needs it now. */
    boolean canKeepSilentAfter(long busyNanos) {
        return !motorsMayRun() && !down && loop.now() - silentUntilNanos >= busyNanos;
    }

    boolean hasKeptSilentSince(long startNanos) {
        return silentUntilNanos > startNanos;
    }

    private boolean motorsMayRun() {
        return longMoves.stream()
                .anyMatch(move -> !move.done().isDone() && move.mayBeRunning().getAsBoolean());
    }

    /** Feeds the watchdogs until a move is done. */
    void keepAliveUntil(CompletableFuture<?> moveDone, BooleanSupplier mayBeRunning) {
        longMoves.add(new LongMove(moveDone, mayBeRunning));
        if (!beating) {
            beat();
        }
    }

    private void beat() {
        longMoves.removeIf(move -> move.done().isDone());
        beating = !longMoves.isEmpty();
        if (!beating) {
            return;
        }
        loop.after(HEARTBEAT_INTERVAL_NANOS, this::beat);
        if (loop.now() < silentUntilNanos && !motorsMayRun()) {
            return;
        }
        silentUntilNanos = Math.min(silentUntilNanos, loop.now());
        heartbeatsDue = Math.min(MOST_HEARTBEATS_IN_A_ROW, heartbeatsDue + 1);
        if (open != null && loop.now() - open.sentAtNanos() >= HEARTBEAT_OVERDUE_NANOS * (open.isRepeated() ? 2 : 1)) {
            write(heartbeat());
        }
        sendNext();
    }

    private Exchange heartbeat() {
        heartbeatsDue--;
        return new Exchange(Exchange.Kind.BROADCAST, publicFrame(Request.newBuilder()), true, 0);
    }

    private void sendNext() {
        if (open != null || closed || loop.now() < silentUntilNanos) {
            return;
        }
        Exchange next = heartbeatsDue > 0 ? heartbeat() : nextInQueue();
        if (next == null) {
            return;
        }
        open = next;
        beforeOpen = tally.copy();
        long waitNanos = write(next) + waitNanosAfter(next);
        usualEndNanos = loop.now() + waitNanos;
        endIn(waitNanos);
    }

    private @Nullable Exchange nextInQueue() {
        boolean repeat = !urgent.isEmpty() && (ordinary.isEmpty() || repeatsInARow < MOST_REPEATS_IN_A_ROW);
        repeatsInARow = repeat ? repeatsInARow + 1 : 0;
        return repeat ? urgent.poll() : ordinary.poll();
    }

    /** Gives the time that the bytes take. */
    private long write(Exchange exchange) {
        byte[] frame = exchange.send(loop.now());
        long sendingNanos = port.nanosFor(frame.length);
        if (!down) {
            bytes += frame.length;
            receiver.noteSent(exchange.request(), exchange.isRepeated(), frame.length, loop.now() + sendingNanos);
            port.write(frame);
        }
        // A bridge takes bytes faster than its line does, so broadcasts would pile up in it.
        return port.setsBaud() ? sendingNanos : Math.max(sendingNanos, roundTrip.mostNanosFor(frame.length));
    }

    private long waitNanosAfter(Exchange exchange) {
        if (exchange.kind() == Exchange.Kind.ROLL_CALL && port.baud() == Port.INSTANT) {
            return MILLISECOND; // Simulated modules, which answer at once.
        }
        return exchange.kind() == Exchange.Kind.BROADCAST
                ? exchange.patienceNanos()
                : Math.max(exchange.patienceNanos(), roundTrip.patienceNanos()) + port.nanosFor(Wire.MAX_REPLY_BYTES);
    }

    private void endIn(long delayNanos) {
        if (deadline != null) {
            deadline.cancel();
        }
        deadline = loop.after(Math.max(0, delayNanos), this::end);
    }

    private void end() {
        Exchange ended = open;
        if (ended == null) {
            return;
        }
        if (ended.kind() == Exchange.Kind.QUESTION) {
            tally.add(Count.QUESTIONS, 1);
            if (ended.answers().isEmpty()) {
                tally.add(Count.UNANSWERED, 1);
                port.unanswered();
            }
        } else if (ended.kind() == Exchange.Kind.ROLL_CALL) {
            receiver.flush();
            if (!roundTrip.isMeasured()) {
                port.unanswered();
            }
            if (garbageSinceOpen() > 0) {
                roundTrip.guess(lastAnswerNanos - ended.sentAtNanos() - port.nanosFor(garbageSinceOpen()));
            }
        }
        // Still open while its sequel is queued, so that a repeat can go ahead of those that wait.
        ended.end(tally.since(beforeOpen));
        open = null;
        sendNext();
    }

    private long garbageSinceOpen() {
        return tally.get(Count.GARBAGE_BYTES) - beforeOpen.get(Count.GARBAGE_BYTES);
    }

    @Override
    public void received(byte[] received) {
        bytes += received.length;
        long garbageBefore = tally.get(Count.GARBAGE_BYTES);
        long repliesBefore = tally.get(Count.REPLIES);
        receiver.accept(received);
        Exchange exchange = open;
        if (exchange == null
                || exchange.kind() == Exchange.Kind.BROADCAST
                || exchange.over().isCancelled()) {
            return;
        }
        if (receiver.isInFrame()
                || tally.get(Count.GARBAGE_BYTES) > garbageBefore
                || tally.get(Count.REPLIES) > repliesBefore) {
            lastAnswerNanos = loop.now();
        }
        endIn(Math.min(endNanosOf(exchange), usualEndNanos + MOST_OVERTIME_NANOS) - loop.now());
    }

    /** When an exchange should end, going by what has come so far. Text and echoes change nothing. */
    private long endNanosOf(Exchange exchange) {
        boolean answered = !exchange.answers().isEmpty();
        long lullNanos = lastAnswerNanos
                + END_OF_ROLL_CALL_NANOS
                + port.nanosFor(GAP_BYTES)
                + roundTrip.jitterNanos()
                + (receiver.isInFrame() && !roundTrip.isPrompt() ? REST_OF_FRAME_NANOS : 0);
        if (exchange.kind() == Exchange.Kind.QUESTION) {
            return answered ? loop.now() : Math.max(usualEndNanos, receiver.isInFrame() ? lullNanos : 0);
        }
        if (answered) {
            return lullNanos;
        }
        // Garbage that comes sooner than an answer can is noise, and the answer is still to come.
        return garbageSinceOpen() > 0 || receiver.isInFrame()
                ? Math.max(lullNanos, Math.min(usualEndNanos, exchange.sentAtNanos() + roundTrip.peakNanos()))
                : usualEndNanos;
    }

    private void onReply(Frame frame, int frameBytes, Receiver.Sent request) {
        if (request.isEven()) {
            long delayNanos = loop.now() - request.leftAtNanos() - port.nanosFor(frameBytes);
            int bothWays = request.bytes() + frameBytes;
            roundTrip.measure(delayNanos);
            roundTrip.boundRate(bothWays, delayNanos + port.nanosFor(bothWays));
        }
        if (open == null || !open.isAnsweredBy(frame)) {
            tally.add(Count.LATE_REPLIES, request.hasSpareReplies() ? 0 : 1);
            return;
        }
        Answer answer = Answer.read(frame.body());
        if (frame.isPublic() && !answer.isGreeting()) {
            tally.add(Count.UNREADABLE_REPLIES, 1);
        } else {
            open.hear(answer);
        }
    }

    @Override
    public void lost() {
        down = true;
        whyDown = "it has not come back; check what connects it";
        faults.fault(
                IncidentKind.UNPLUGGED,
                FaultListener.NO_MODULE,
                "the port " + port.name() + " has gone; trying to reopen it");
        loop.after(REOPEN_INTERVAL_NANOS, this::reopen);
    }

    private void reopen() {
        if (closed) {
            return;
        }
        CompletableFuture<Void> opening = port.beginOpening(this);
        Futures.onSuccess(opening, this::onReopened);
        Futures.onFailure(opening, stillGone -> {
            whyDown = String.valueOf(stillGone.getMessage());
            loop.after(REOPEN_INTERVAL_NANOS, this::reopen);
        });
    }

    private void onReopened() {
        down = false;
        wasReopened = true;
        faults.fault(IncidentKind.REOPENED, FaultListener.NO_MODULE, "the port " + port.name() + " is back");
    }

    void close() {
        closed = true;
        abandonAll();
        port.close();
    }
}
