package org.hexswarm.link;

import com.google.protobuf.ByteString;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hexswarm.link.Tally.Count;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Packet;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;

/** Sorts the bytes that a line brings into replies, echoes, text and garbage, by holding them against what was sent. */
final class Receiver {
    /** Enough for the slowest reply on the busiest line. */
    private static final int REQUESTS_REMEMBERED = 256;

    /** One ends a frame, and one may begin the next. More are what a collision or a wrong baud rate leaves. */
    private static final int MOST_ZEROS_IN_A_ROW = 2;

    /** With room for COBS. */
    private static final int LONGEST_FRAME_BYTES = Wire.MAX_REPLY_BYTES + 2;

    /** Hears of each whole reply to a request that was sent. */
    @FunctionalInterface
    interface Listener {
        void reply(Frame frame, int bytes, Sent request);
    }

    /** What became of one request and its repeats. */
    static final class Sent {
        private final Frame request;
        private final int requestKey;
        private final int replyKey;
        private int sendings;
        private int replies;
        private int bytes;
        private long leftAtNanos;

        private Sent(Frame request) {
            this.request = request;
            this.requestKey = request.shortKey();
            this.replyKey = request.reply(ByteString.EMPTY).shortKey();
        }

        /** The request's reply or echo, if the packet is one. The frame is the packet as read with a whole header. */
        private @Nullable Frame recognize(Packet packet, @Nullable Frame whole) {
            if (!request.isShort()) {
                return whole != null && whole.hasHeaderOf(request) ? whole : null;
            }
            if (packet.key() == replyKey) {
                return request.reply(packet.content());
            }
            return packet.key() == requestKey ? request.readShort(packet) : null;
        }

        int bytes() {
            return bytes;
        }

        /** When the last byte of its last sending was due to leave the port. */
        long leftAtNanos() {
            return leftAtNanos;
        }

        /** Whether the newest reply is surely to the last sending: repeats look alike, so only if all were answered. */
        boolean isEven() {
            return replies == sendings;
        }

        boolean hasSpareReplies() {
            return replies > sendings;
        }
    }

    private final Tally tally;
    private final Listener listener;
    /** The newest first, which nearly every reply is for. */
    private final Deque<Sent> recent = new ArrayDeque<>();

    private final byte[] pending = new byte[2 * LONGEST_FRAME_BYTES];
    private int length;
    private int zeros;
    private @Nullable Frame lastSent;

    Receiver(Tally tally, Listener listener) {
        this.tally = tally;
        this.listener = listener;
    }

    void noteSent(Frame request, boolean isRepeat, int bytes, long leftAtNanos) {
        Sent sent = isRepeat ? sentAs(request) : null;
        if (sent == null) {
            sent = new Sent(request);
            recent.addFirst(sent);
        }
        sent.sendings++;
        sent.bytes = bytes;
        sent.leftAtNanos = leftAtNanos;
        lastSent = request;
        if (recent.size() > REQUESTS_REMEMBERED) {
            recent.removeLast();
        }
    }

    private @Nullable Sent sentAs(Frame frame) {
        for (Sent sent : recent) {
            if (sent.request.hasHeaderOf(frame)) {
                return sent;
            }
        }
        return null;
    }

    void accept(byte[] bytes) {
        for (byte value : bytes) {
            zeros = value == 0 ? zeros + 1 : 0;
            if (zeros > MOST_ZEROS_IN_A_ROW) {
                tally.add(Count.GARBAGE_BYTES, 1);
            } else if (value == 0) {
                endFrame();
            } else {
                if (length == pending.length) {
                    drop(LONGEST_FRAME_BYTES);
                }
                pending[length++] = value;
            }
        }
    }

    /** Whether bytes have come that a zero may yet make a frame of. */
    boolean isInFrame() {
        return length > 0 && !isText(textOf(length));
    }

    /** Gives up on the bytes that no zero has ended, and counts them. */
    void flush() {
        drop(length);
    }

    /** A reply to a private request has no zero before it, so it is looked for behind whatever came first. */
    private void endFrame() {
        for (int start = Math.max(0, length - LONGEST_FRAME_BYTES); start < length; start++) {
            Packet packet =
                    Packet.decode(Arrays.copyOfRange(pending, start, length), length - start, Wire.MAX_REPLY_BYTES);
            if (packet != null && takeIfFrame(packet, start)) {
                return;
            }
        }
        flush();
    }

    /** Gives whether the packet, which begins at that pending byte, was a frame. */
    private boolean takeIfFrame(Packet packet, int start) {
        Frame whole = Frame.of(packet);
        for (Sent sent : recent) {
            Frame frame = sent.recognize(packet, whole);
            if (frame != null) {
                take(frame, start, sent);
                return true;
            }
        }
        if (whole != null && whole.isPublic()) {
            take(whole, start, null);
            return true;
        }
        if (whole != null && start == 0 && beginsAsReply(whole)) {
            tally.add(Count.BAD_CHECKS, 1);
        }
        return false;
    }

    private boolean beginsAsReply(Frame frame) {
        return lastSent != null
                && frame.isReply()
                && frame.address() == lastSent.address()
                && frame.sequence() == lastSent.sequence();
    }

    private void take(Frame frame, int start, @Nullable Sent request) {
        int bytes = length - start;
        drop(start);
        length = 0;
        if (request == null) {
            // A reply may be left over from the controller before us. A request shows one that is still there.
            tally.add(Count.FOREIGN_FRAMES, frame.isReply() ? 0 : 1);
        } else if (frame.isReply()) {
            tally.add(Count.REPLIES, 1);
            request.replies++;
            listener.reply(frame, bytes, request);
        } else {
            tally.add(Count.ECHOES, 1);
        }
    }

    private void drop(int bytes) {
        if (bytes == 0) {
            return;
        }
        String text = textOf(bytes);
        if (isText(text)) {
            tally.addText(text, bytes);
        } else {
            tally.add(Count.GARBAGE_BYTES, bytes);
        }
        length -= bytes;
        System.arraycopy(pending, bytes, pending, 0, length);
    }

    private String textOf(int bytes) {
        return new String(pending, 0, bytes, StandardCharsets.UTF_8);
    }

    /** A few odd characters pass: colour codes, another encoding's degree sign, a character that was cut in two. */
    private static boolean isText(String text) {
        long odd = text.chars()
                .filter(c -> c == 0xFFFD || (Character.isISOControl(c) && "\t\r\n\u001b".indexOf(c) < 0))
                .count();
        return odd <= text.length() / 10;
    }
}
