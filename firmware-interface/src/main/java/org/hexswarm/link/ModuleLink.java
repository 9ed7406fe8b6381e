package org.hexswarm.link;

import static org.hexswarm.loop.EventLoop.MILLISECOND;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hexswarm.loop.Futures;
import org.hexswarm.proto.Attach;
import org.hexswarm.proto.Blink;
import org.hexswarm.proto.Discover;
import org.hexswarm.proto.Halt;
import org.hexswarm.proto.Hello;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Port;
import org.hexswarm.wire.Wire;

/** The connection to one module, wherever it is plugged in. It takes one request at a time. */
public final class ModuleLink {
    private static final int WATCHDOG_MILLIS = 1000;

    /** A move that lasts longer than this gets heartbeats. */
    private static final long LONG_MOVE_NANOS = 300 * MILLISECOND;

    private static final int TRIES_BEFORE_PROBE = 3;

    /** A module that answers probes but not this many requests is out of step, and gets a new connection. */
    private static final int TRIES_BEFORE_ATTACH = 12;

    /** One that resets at most requests answers few, and a short timeout must not make it pass for a dead one. */
    private static final int LEAST_TRIES_TO_LOSE = 16;

    /** A module that has been silent for this long may be held in its bootloader by the very search for it. */
    private static final long SEEK_BEFORE_SILENCE_NANOS = 1500 * MILLISECOND;

    private final Network network;
    private final long id;
    private final int address;
    private Line line;
    private int epoch;
    private int sequence;
    private Answer greeting;
    private boolean loading;
    private long silentForNanos;
    private long retriesBeforeSeek;
    private ResetStreak resets = new ResetStreak();
    private long retries;
    private long firstSentAtNanos;
    private long replyNanos;

    ModuleLink(Network network, Line line, int address, Answer greeting) {
        this.network = network;
        this.id = greeting.module();
        this.address = address;
        this.line = line;
        this.greeting = greeting;
    }

    public long id() {
        return id;
    }

    public Port port() {
        return line.port();
    }

    Line line() {
        return line;
    }

    /** The last answer to a public request: the module's hello, and whether it was moving or halted then. */
    public Reply greeting() {
        return greeting.reply();
    }

    public Hello hello() {
        return greeting().getHello();
    }

    /** Present if its hello cannot be read, but for id and version: a sentence with the module, its port and the cause. */
    public Optional<String> defect() {
        return greeting.defect()
                .map(defect -> "module " + Wire.name(id) + " on " + port().description() + " " + defect);
    }

    /** Requests that were sent again. */
    public long retries() {
        return retries;
    }

    /** The nanoseconds from the first sending of the last request to its reply. Its wait for the line is left out. */
    public long replyNanos() {
        return replyNanos;
    }

    /**
     * Has the module carry out a request once, however often it must be sent. Fails with a {@link ModuleException}, which
     * is {@code Detached} if the module was reset.
     */
    public CompletableFuture<Reply> request(Request.Builder request) {
        sequence = Wire.nextSequence(sequence);
        Frame frame = new Frame(
                false,
                address,
                epoch,
                sequence,
                request.build().toByteString(),
                hello().getCapabilities().getShortFrames());
        loading = request.hasLoad();
        // A load may erase flash.
        return send(frame, 0, request.hasLoad() ? Line.MOST_PATIENCE_NANOS : 0);
    }

    private CompletableFuture<Reply> send(Frame frame, int failures, long leastPatienceNanos) {
        long patienceNanos = Math.max(leastPatienceNanos, patienceNanosAfter(failures % TRIES_BEFORE_PROBE));
        return ask(line, frame, failures, patienceNanos)
                .thenCompose(answer -> answer.isPresent()
                        ? CompletableFuture.completedFuture(accept(answer.get()))
                        : sendAgain(frame, failures + 1, leastPatienceNanos));
    }

    private Reply accept(Answer answer) {
        answer.defect().ifPresent(defect -> {
            throw new ModuleException(id, IncidentKind.PROTOCOL, "on " + port().description() + " " + defect);
        });
        if (loading && !answer.reply().getMissingChunks().isEmpty()) {
            resets.noteUpload();
        }
        return answer.reply();
    }

    private CompletableFuture<Reply> sendAgain(Frame frame, int failures, long leastPatienceNanos) {
        // A module that was reset just now has most likely been reset again.
        if (failures % TRIES_BEFORE_PROBE != 0 && !line.isDown() && !resets.hasBegun()) {
            return send(frame, failures, leastPatienceNanos);
        }
        return seek(probe(), 1).thenCompose(found -> {
            if (hello().getEpoch() == epoch && failures < TRIES_BEFORE_ATTACH) {
                return send(frame, failures, leastPatienceNanos);
            }
            if (hello().getEpoch() == 0) {
                network.faults().fault(IncidentKind.REBOOT, id, "module " + Wire.name(id) + " was reset");
            }
            throw detached();
        });
    }

    /** A failure that {@link #acrossResets} recovers from, until there have been too many. */
    private ModuleException detached() {
        resets.noteReset(network.loop().now());
        if (!resets.hasFilled(network.reconnectNanos())) {
            return new ModuleException.Detached(id);
        }
        String times = resets.describe();
        if (hello().getEpoch() == 0) {
            return new ModuleException(
                    id,
                    IncidentKind.REBOOT,
                    "on " + port().description() + " keeps resetting: " + times + ", with no work done; check its power"
                            + " supply, and that its firmware does not crash");
        }
        return new ModuleException(
                id,
                IncidentKind.LOST,
                "on " + port().description() + " says hello but answers no request, though it was connected anew "
                        + times
                        + "; "
                        + (hello().getEpoch() == epoch
                                ? "check its firmware, and that the line carries frames of " + Wire.MAX_REPLY_BYTES
                                        + " bytes"
                                : "another controller keeps taking it, so stop that one"));
    }

    private CompletableFuture<Optional<Answer>> ask(Line on, Frame frame, int failures, long patienceNanos) {
        retries += failures > 0 ? 1 : 0;
        return network.submit(on, new Exchange(Exchange.Kind.QUESTION, frame, failures > 0, patienceNanos))
                .thenApply(exchange -> {
                    if (failures == 0) {
                        firstSentAtNanos = exchange.sentAtNanos();
                    }
                    replyNanos = network.loop().now() - firstSentAtNanos;
                    return exchange.answer();
                });
    }

    private static long patienceNanosAfter(int failures) {
        return Math.min(Line.MOST_PATIENCE_NANOS, Line.LEAST_PATIENCE_NANOS << Math.min(failures, Integer.SIZE));
    }

    /**
     * Runs some requests. Each time the module turns out to have been reset, attaches it anew, lets the caller restore
     * it, and starts over.
     */
    public <T> CompletableFuture<T> acrossResets(
            Supplier<CompletableFuture<Void>> restore, Supplier<CompletableFuture<T>> work) {
        return work.get().exceptionallyCompose(recovery(restore, work)).thenApply(result -> {
            // A load is part of every recovery, so it does not show that the module has recovered.
            resets = loading || !resets.hasBegun() ? resets : new ResetStreak();
            return result;
        });
    }

    private <T> Function<Throwable, CompletableFuture<T>> recovery(
            Supplier<CompletableFuture<Void>> restore, Supplier<CompletableFuture<T>> work) {
        return failure -> Futures.causeOf(failure) instanceof ModuleException.Detached
                ? attach(network.newEpoch())
                        .thenCompose(attached -> restore.get())
                        .thenCompose(restored -> work.get())
                        .exceptionallyCompose(recovery(restore, work))
                : CompletableFuture.failedFuture(failure);
    }

    CompletableFuture<Reply> attach(int newEpoch) {
        if (newEpoch != epoch) {
            epoch = newEpoch;
            sequence = line.nextSequence();
        }
        Attach.Builder attach =
                Attach.newBuilder().setAddress(address).setEpoch(epoch).setWatchdogMs(WATCHDOG_MILLIS);
        return seek(
                Frame.publicRequest(sequence, named().setAttach(attach).build().toByteString()), 0);
    }

    /** Asks for a new {@link #greeting}. */
    public CompletableFuture<Reply> greet() {
        return seek(probe(), 0);
    }

    /** Asks for a greeting just once, and gives the nanoseconds until it came, if it did. */
    public CompletableFuture<OptionalLong> ping() {
        return ask(line, probe(), 0, Line.MOST_PATIENCE_NANOS)
                .thenApply(answer -> isGreeting(answer) ? OptionalLong.of(replyNanos) : OptionalLong.empty());
    }

    public CompletableFuture<Reply> blink(int millis) {
        return seek(line.publicFrame(named().setBlink(Blink.newBuilder().setDurationMs(millis))), 0);
    }

    /** Tells the module to halt until it confirms, which renews the greeting, or the tries or its port are gone. */
    CompletableFuture<Boolean> halt(int tries) {
        if (tries == 0 || line.isDown()) {
            return CompletableFuture.completedFuture(false);
        }
        Frame frame = line.publicFrame(named().setHalt(Halt.getDefaultInstance()));
        return line.submit(new Exchange(Exchange.Kind.QUESTION, frame, false, Line.LEAST_PATIENCE_NANOS))
                .thenCompose(
                        over -> isGreeting(over.answer()) ? CompletableFuture.completedFuture(true) : halt(tries - 1));
    }

    /** Feeds the module's watchdog for as long as a move may need it. */
    public void keepAliveUntil(CompletableFuture<?> moveDone) {
        long moveNanos = Integer.toUnsignedLong(hello().getCapabilities().getMoveMs()) * MILLISECOND;
        boolean knownToBeLong = moveNanos > LONG_MOVE_NANOS;
        network.loop().after(knownToBeLong ? 0 : LONG_MOVE_NANOS, () -> {
            if (!moveDone.isDone() && !network.isStopped()) {
                // A module that has been silent for twice a move's time has finished it, or was reset.
                line.keepAliveUntil(moveDone, () -> silentForNanos < SEEK_BEFORE_SILENCE_NANOS + 2 * moveNanos);
            }
        });
    }

    private Request.Builder named() {
        return Request.newBuilder().setModule(id);
    }

    private Frame probe() {
        return line.publicFrame(named().setDiscover(Discover.getDefaultInstance()));
    }

    /** Repeats a public request until the module answers, on its own line or on one that it may have moved to. */
    private CompletableFuture<Reply> seek(Frame frame, int failures) {
        retriesBeforeSeek = retries;
        return ask(line, frame, failures, Line.LEAST_PATIENCE_NANOS)
                .thenCompose(answer -> isGreeting(answer)
                        ? CompletableFuture.completedFuture(greeting())
                        : seekSince(network.loop().now(), line.tally(), frame, 1));
    }

    private CompletableFuture<Reply> seekSince(long startNanos, Tally atStart, Frame frame, int failures) {
        List<Line> elsewhere = network.reopenedLines();
        Line tried = failures % 2 == 0 || elsewhere.isEmpty() ? line : elsewhere.get(failures / 2 % elsewhere.size());
        // A module in a boot loop is not slow: it answers at once or not at all.
        boolean mayBeLooping = resets.hasBegun() && failures < triesToLose();
        return ask(tried, frame, failures, patienceNanosAfter(mayBeLooping ? 0 : failures / 4))
                .thenCompose(answer -> {
                    if (isGreeting(answer)) {
                        line = tried;
                        silentForNanos = 0;
                        return CompletableFuture.completedFuture(greeting());
                    }
                    silentForNanos = network.loop().now() - startNanos;
                    if (silentForNanos >= network.reconnectNanos() && (line.isDown() || hasTriedEnough(failures))) {
                        throw lost(atStart);
                    }
                    if (silentForNanos >= SEEK_BEFORE_SILENCE_NANOS
                            && hasTimeForSilence(tried, startNanos)
                            && failures >= TRIES_BEFORE_PROBE
                            && tried.canKeepSilentAfter(SEEK_BEFORE_SILENCE_NANOS)) {
                        tried.keepSilent(Line.BOOTLOADER_SILENCE_NANOS);
                        // Counting anew leaves it some tries after the silence, however late that ends.
                        return seekSince(startNanos, atStart, frame, 1);
                    }
                    return seekSince(startNanos, atStart, frame, failures + 1);
                });
    }

    /** The first silence may overrun the timeout, since another module's move may have put it off. */
    private boolean hasTimeForSilence(Line tried, long startNanos) {
        long usedNanos = tried.hasKeptSilentSince(startNanos) ? silentForNanos : SEEK_BEFORE_SILENCE_NANOS;
        return usedNanos + Line.BOOTLOADER_SILENCE_NANOS < network.reconnectNanos();
    }

    private boolean hasTriedEnough(int failuresSinceSilence) {
        return failuresSinceSilence >= TRIES_BEFORE_PROBE && retries - retriesBeforeSeek >= triesToLose();
    }

    private int triesToLose() {
        return resets.hasBegun() ? 2 * LEAST_TRIES_TO_LOSE : LEAST_TRIES_TO_LOSE;
    }

    private boolean isGreeting(Optional<Answer> answer) {
        Optional<Answer> own = answer.filter(heard -> heard.module() == id);
        own.ifPresent(heard -> greeting = heard);
        return own.isPresent();
    }

    private ModuleException lost(Tally atStart) {
        String time = Network.seconds(network.reconnectNanos());
        if (line.isDown()) {
            return new ModuleException(
                    id,
                    IncidentKind.LOST,
                    "is lost: its port " + port().name() + " has been gone for " + time + ": " + line.whyDown());
        }
        List<String> symptoms = line.symptomsSince(atStart);
        boolean othersAnswer = line.tally().since(atStart).get(Tally.Count.REPLIES) > 0;
        String silence =
                (othersAnswer ? "other modules there answer" : "the line is silent") + "; check its power and cable";
        return new ModuleException(
                id,
                IncidentKind.LOST,
                "is lost: it has not answered on " + port().description() + " for " + time + ": "
                        + (symptoms.isEmpty() ? silence : String.join("; also, ", symptoms))
                        + (resets.hasBegun() ? "; it was reset just before, so its supply may be too weak" : ""));
    }
}
