package org.hexswarm.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a line has carried, and what that says of a line on which something is wrong. */
public final class Tally {
    /** What is counted. */
    public enum Count {
        /** Requests that one module should answer, repeats included. */
        QUESTIONS,
        /** Those of them that got no reply in time. */
        UNANSWERED,
        /** Whole replies to our requests, in time or not. */
        REPLIES,
        /** Those of them that came after their request was given up. */
        LATE_REPLIES,
        /** Those of them that have a good check, and a body that cannot be read. */
        UNREADABLE_REPLIES,
        /** Our own requests, heard back. */
        ECHOES,
        /** Whole public frames that belong to no request of ours. */
        FOREIGN_FRAMES,
        /** Frames that begin with the header of a reply to us, and fail their check. Their bytes are garbage. */
        BAD_CHECKS,
        TEXT_BYTES,
        /** Bytes that are neither text nor part of a whole frame. */
        GARBAGE_BYTES
    }

    private static final int QUOTED_CHARACTERS = 40;
    private static final int COUNTS = Count.values().length;
    static final Tally NOTHING = new Tally();

    private final long[] counts = new long[COUNTS];
    private String text = "";

    /** Whether modules had answered before this count began, so that port and baud rate are right. */
    private boolean workedBefore;

    public long get(Count count) {
        return counts[count.ordinal()];
    }

    void add(Count count, long more) {
        counts[count.ordinal()] += more;
    }

    /** The longest piece is kept to quote, as the others are likely to be cut. */
    void addText(String piece, int bytes) {
        add(Count.TEXT_BYTES, bytes);
        text = piece.length() > text.length() ? piece : text;
    }

    Tally copy() {
        return since(NOTHING);
    }

    Tally since(Tally earlier) {
        Tally difference = new Tally();
        for (int count = 0; count < COUNTS; count++) {
            difference.counts[count] = counts[count] - earlier.counts[count];
        }
        difference.text = text;
        difference.workedBefore = earlier.get(Count.REPLIES) > 0;
        return difference;
    }

    /** The part of the questions that went unanswered, from 0 to 1. */
    public double loss() {
        return (double) get(Count.UNANSWERED) / Math.max(1, get(Count.QUESTIONS));
    }

    /** A little of the stray text, in printable ASCII. Empty if there is no more than garbage has by chance. */
    public Optional<String> text() {
        long bytes = get(Count.TEXT_BYTES);
        boolean hasLines = text.length() > Long.BYTES && text.contains("\n");
        if (bytes == 0 || (bytes <= get(Count.GARBAGE_BYTES) && !hasLines)) {
            return Optional.empty();
        }
        String line = text.lines().reduce("", (best, next) -> next.length() > best.length() ? next : best);
        StringBuilder safe = new StringBuilder();
        line.chars()
                .limit(QUOTED_CHARACTERS)
                .forEach(c -> safe.append(
                        c >= ' ' && c <= '~' ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c)));
        return Optional.of(safe + (line.length() > QUOTED_CHARACTERS ? "..." : ""));
    }

    /** Why a module may not have been heard, with what to do. Empty if the line carried nothing amiss. */
    List<String> symptoms() {
        List<String> found = new ArrayList<>();
        boolean noReplies = get(Count.REPLIES) == 0 && !workedBefore;
        if (get(Count.FOREIGN_FRAMES) > 0) {
            found.add("the line carries frames of another controller; stop that one");
        }
        if (get(Count.UNREADABLE_REPLIES) > 0) {
            found.add("a module sends frames with a good check that hold no readable reply; correct its firmware");
        }
        text().ifPresent(quote -> found.add("the line carries text, such as '" + quote + "'; "
                + (noReplies
                        ? "check that this is the right port, and that the board runs hexswarm's firmware and does not"
                                + " keep restarting"
                        : "see whether a board has crashed, and keep firmware from printing on this line")));
        if (get(Count.GARBAGE_BYTES) > get(Count.TEXT_BYTES)) {
            found.add("the line carried " + get(Count.GARBAGE_BYTES) + " bytes of garbage; "
                    + (noReplies ? "check the baud rate first, then" : "check")
                    + " the wiring, and that every device on the line has the same baud rate");
        }
        if (get(Count.ECHOES) > 0 && get(Count.REPLIES) == 0 && found.isEmpty()) {
            found.add("only the echo of our own requests comes back, so the adapter works or is looped back; check the"
                    + " modules' power, the wiring beyond the adapter and the baud rate");
        }
        return found;
    }
}
