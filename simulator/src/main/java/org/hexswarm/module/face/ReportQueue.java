package org.hexswarm.module.face;

import com.google.protobuf.ByteString;
import java.util.List;
import org.hexswarm.proto.face.Report;
import org.hexswarm.wire.Lists;

/** The reports that a module holds, its own and others', as one list in bounded memory. */
final class ReportQueue {
    private final Ticks ticks;
    private final int capacityBytes;
    private ByteString list = ByteString.EMPTY;
    private long awaitedSince = Ticks.NEVER;

    ReportQueue(Ticks ticks, int capacityBytes) {
        this.ticks = ticks;
        this.capacityBytes = capacityBytes;
    }

    /** Gives whether there was room. */
    boolean add(Report own) {
        return append(Lists.of(List.of(own)), capacityBytes, own.getCommandNumber() != 0);
    }

    /** Others' reports get only half of the room, so that they cannot make the module's own log overflow. */
    boolean accept(ByteString batch) {
        return Lists.split(batch).isPresent() && append(batch, capacityBytes / 2, true);
    }

    private boolean append(ByteString reports, int limitBytes, boolean awaited) {
        if (list.size() + reports.size() > limitBytes) {
            return false;
        }
        if (awaited && !isAwaited()) {
            awaitedSince = ticks.now();
        }
        list = list.concat(reports);
        return true;
    }

    int bytes() {
        return list.size();
    }

    /** Whether an answer, or a report of another module, has come in since it was last empty. */
    boolean isAwaited() {
        return awaitedSince != Ticks.NEVER;
    }

    long awaitedSince() {
        return awaitedSince;
    }

    /** As many whole reports from the front as fit. */
    ByteString front(int limitBytes) {
        int end = 0;
        while (end < list.size() && end + 1 + list.byteAt(end) <= limitBytes) {
            end += 1 + list.byteAt(end);
        }
        return list.substring(0, end);
    }

    void drop(ByteString front) {
        list = list.substring(front.size());
        if (list.isEmpty()) {
            awaitedSince = Ticks.NEVER;
        }
    }
}
