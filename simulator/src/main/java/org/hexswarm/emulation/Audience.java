package org.hexswarm.emulation;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Which boards of a bus are shown a frame. On a crowded bus those that would ignore it are left out, since the cost of a
 * run would otherwise grow with the square of the crowd. Whoever is shown a frame gets its bytes, and judges them itself.
 */
final class Audience {
    /** Up to so many boards hear everything. */
    private static final int MOST_EAVESDROPPERS = 16;

    private final List<SerialBoard> boards;
    private final Faults faults;
    private final FrameDecoder decoder = new FrameDecoder(Wire.MAX_REPLY_BYTES, frame -> decoded = frame);
    private final Map<Integer, List<SerialBoard>> owners = new HashMap<>();

    /** Every board whose motors run, and some whose motors have stopped since. */
    private final Set<SerialBoard> movers = new LinkedHashSet<>();

    private @Nullable Frame decoded;

    /** Whether the last request went to the one board that is known to have its address. */
    private boolean wentToOwner;

    Audience(List<SerialBoard> boards, Faults faults) {
        this.boards = boards;
        this.faults = faults;
    }

    Collection<SerialBoard> of(byte[] request) {
        Frame frame = isCrowded() ? decode(request) : null;
        List<SerialBoard> owner = frame == null ? null : owners.get(frame.address());
        wentToOwner = owner != null;
        if (frame == null || !frame.isPublic()) {
            return owner != null ? owner : boards;
        }
        try {
            // Faults act on each board that hears a frame, and any byte keeps a board in its bootloader.
            return faults.isNone() ? ofPublic(Request.parseFrom(frame.body())) : boards;
        } catch (InvalidProtocolBufferException e) {
            return boards;
        }
    }

    private Collection<SerialBoard> ofPublic(Request request) {
        if (request.getModule() != 0) {
            return moversAnd(id -> id == request.getModule());
        }
        return switch (request.getActionCase()) {
            case ACTION_NOT_SET -> movers();
            case DISCOVER -> moversAnd(id -> Wire.hasPrefix(id, request.getDiscover()));
            default -> boards;
        };
    }

    /** Any public request feeds their watchdogs. */
    private List<SerialBoard> movers() {
        movers.removeIf(board -> !board.isMoving());
        return List.copyOf(movers);
    }

    private List<SerialBoard> moversAnd(LongPredicate called) {
        List<SerialBoard> audience = new ArrayList<>();
        for (SerialBoard board : boards) {
            if (called.test(board.id()) || board.isMoving()) {
                audience.add(board);
            }
        }
        return audience;
    }

    /** Learns from a reply who has which address, and whose motors have started. */
    void noteReply(byte[] heard, List<SerialBoard> speakers) {
        if (!wentToOwner || !faults.isNone()) {
            learnOwner(heard, speakers);
        }
        for (SerialBoard speaker : speakers) {
            if (speaker.isMoving()) {
                movers.add(speaker);
            }
        }
    }

    private void learnOwner(byte[] heard, List<SerialBoard> speakers) {
        Frame frame = isCrowded() && speakers.size() == 1 ? decode(heard) : null;
        if (frame == null || frame.address() == 0) {
            owners.clear(); // It may have answered an attach.
        } else {
            owners.put(frame.address(), List.of(speakers.get(0)));
        }
    }

    private boolean isCrowded() {
        return boards.size() > MOST_EAVESDROPPERS;
    }

    private @Nullable Frame decode(byte[] bytes) {
        decoded = null;
        decoder.accept(bytes);
        return decoded;
    }
}
