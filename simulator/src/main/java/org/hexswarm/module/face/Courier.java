package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import java.util.Comparator;
import org.hexswarm.wire.FaceWire;
import org.jspecify.annotations.Nullable;

/** Moves the front of the queue towards the controller: downhill in a batch, or from the root in an offer. */
final class Courier {
    /** The reports stay in the queue until they are known to have arrived. */
    record Batch(Link link, long number, long commandNumber, ByteString reports) {}

    private static final int WORTHWHILE_BYTES = 96;
    private static final long COMPANY_TICKS = Ticks.ofMillis(100);

    /** So much of its own log a module keeps until it is polled. A batch holds up the notices on its way to the cable. */
    private static final int KEPT_BYTES = 256;

    private static final Comparator<Link> BEST_FIRST = Comparator.comparing((Link link) -> link.theirs.isMoving())
            .thenComparingLong(link -> link.posts.peerHops)
            .thenComparingInt(link -> link.face.number);

    private final Self self;
    private final ReportQueue queue;
    private final Commands commands;

    private @Nullable Batch batch;
    private ByteString offer = ByteString.EMPTY;

    Courier(Self self, ReportQueue queue, Commands commands) {
        this.self = self;
        this.queue = queue;
        this.commands = commands;
    }

    /** A batch is given up when its link ends, or a new command is adopted. */
    @Nullable
    Batch batchOn(Link link) {
        return batch != null && batch.link().equals(link) && isOut(batch) ? batch : null;
    }

    private boolean isOut(Batch made) {
        return made.link().equals(made.link().face.link) && made.commandNumber() == commands.number();
    }

    void dispatch() {
        if (queue.bytes() == 0 || (batch != null && isOut(batch)) || waitsForCompany()) {
            return;
        }
        batch = self.links().stream()
                .filter(link ->
                        link.posts.peerCommandNumber == commands.number() && link.posts.peerHops < commands.hops())
                .min(BEST_FIRST)
                .map(link -> new Batch(
                        link, ++link.posts.lastBatchSent, commands.number(), queue.front(FaceWire.BATCH_BYTES)))
                .orElse(null);
    }

    private boolean waitsForCompany() {
        if (!self.isRunning()) {
            return false;
        }
        return queue.isAwaited()
                ? queue.bytes() < WORTHWHILE_BYTES && !self.ticks.reached(queue.awaitedSince() + COMPANY_TICKS)
                : queue.bytes() < KEPT_BYTES;
    }

    void acknowledge(Link link, int lowBits) {
        Batch out = batchOn(link);
        if (out != null && Link.lowBits(out.number()) == lowBits) {
            queue.drop(out.reports());
            batch = null;
        }
    }

    /** Empty unless the module is the root. */
    ByteString offer() {
        offer = commands.isRoot() ? queue.front(FaceWire.OFFER_BYTES) : ByteString.EMPTY;
        return offer;
    }

    void offerTaken() {
        queue.drop(offer);
        forgetOffer();
    }

    void forgetOffer() {
        offer = ByteString.EMPTY;
    }
}
