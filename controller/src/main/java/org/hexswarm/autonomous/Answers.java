package org.hexswarm.autonomous;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.hexswarm.deploy.Supervisor;
import org.hexswarm.error.LinkException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;

/** Before the start: sends one command at a time, and waits for the modules' answers to it. */
final class Answers {
    private static final long PAUSE_NANOS = 20 * EventLoop.MILLISECOND;

    private final EventLoop loop;
    private final Supervisor supervisor;
    private final Root root;
    private final long patienceNanos;

    /** The patience is how long a sound swarm may be silent. */
    Answers(EventLoop loop, Supervisor supervisor, Root root, long patienceNanos) {
        this.loop = loop;
        this.supervisor = supervisor;
        this.root = root;
        this.patienceNanos = patienceNanos;
    }

    long nowNanos() {
        return loop.now();
    }

    long patienceNanos() {
        return patienceNanos;
    }

    /**
     * Hands on the answers to a command, until they are all in or another session has begun.
     *
     * @param silenceNanos how long to go on after the last answer, as things stand
     */
    void gather(Command.Builder command, Consumer<Report> reader, BooleanSupplier complete, LongSupplier silenceNanos) {
        root.issue(command);
        long heardAtNanos = loop.now();
        while (!complete.getAsBoolean()) {
            List<Report> reports = supervisor.await(root.exchange());
            if (root.isInNewerSession()) {
                return;
            }
            if (root.wasReset()) {
                throw new LinkException(root + " was reset before the start; check its power supply, and deploy again");
            }
            reports.stream()
                    .filter(report -> report.getCommandNumber() == root.commandNumber())
                    .forEach(reader);
            if (!reports.isEmpty()) {
                heardAtNanos = loop.now();
            } else if (loop.now() - heardAtNanos > silenceNanos.getAsLong()) {
                return;
            } else {
                supervisor.await(loop.sleep(PAUSE_NANOS));
            }
        }
    }
}
