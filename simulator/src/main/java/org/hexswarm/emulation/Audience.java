package org.hexswarm.emulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import org.hexswarm.proto.Request;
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

    /** By the lowest byte of an address. */
    private final Map<Byte, List<SerialBoard>> owners = new HashMap<>();

    /** Every board whose motors run, and some whose motors have stopped since. */
    private final Set<SerialBoard> movers = new LinkedHashSet<>();

    Audience(List<SerialBoard> boards, Faults faults) {
        this.boards = boards;
        this.faults = faults;
    }

    Collection<SerialBoard> of(Eavesdropper.@Nullable Heard heard) {
        if (heard == null) {
            return boards;
        }
        if (!heard.isPublic()) {
            return isCrowded() ? owners.computeIfAbsent(heard.addressByte(), this::thoseAt) : boards;
        }
        Request request = heard.request();
        noteAddresses(request);
        // Faults act on each board that hears a frame, and any byte keeps a board in its bootloader.
        return isCrowded() && faults.isNone() ? ofPublic(request) : boards;
    }

    /** A controller calls a board by name before it asks it anything on this bus. */
    private void noteAddresses(Request request) {
        if (request.getModule() != 0) {
            owners.clear();
        }
        if (request.hasAttach()) {
            for (SerialBoard board : boards) {
                if (board.id() == request.getModule()) {
                    board.addressByte = (byte) request.getAttach().getAddress();
                }
            }
        }
    }

    private List<SerialBoard> thoseAt(byte addressByte) {
        return boards.stream().filter(board -> board.addressByte == addressByte).toList();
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

    /** A board whose motors start says so. */
    void noteSpeaker(SerialBoard speaker) {
        if (speaker.isMoving()) {
            movers.add(speaker);
        }
    }

    private boolean isCrowded() {
        return boards.size() > MOST_EAVESDROPPERS;
    }
}
