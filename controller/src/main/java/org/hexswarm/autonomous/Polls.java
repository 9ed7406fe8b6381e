package org.hexswarm.autonomous;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.proto.face.Activity;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Report;

/**
 * When to poll, and whether the answers prove that the run has ended. Some polls are only probes, which resting modules
 * do not answer.
 */
final class Polls {
    private static final long NANOS_PER_MODULE = 250 * EventLoop.MILLISECOND;
    private static final long WATCHED_NANOS_PER_MODULE = 10 * EventLoop.MILLISECOND;
    private static final long LEAST_PERIOD_NANOS = 500 * EventLoop.MILLISECOND;

    /** While no answer is busy, a poll follows so much quiet. It doubles while answers are missing. */
    private static final long LEAST_QUIET_NANOS = EventLoop.SECOND;

    private static final long MOST_QUIET_NANOS = 8 * EventLoop.SECOND;

    /** Polls of a large swarm are dear, so for a piece that is away the quiet is at least this part of the period. */
    private static final int AWAY_POLLS_PER_PERIOD = 2;

    /** In a smaller swarm every module is near the cable, and a probe would save little. */
    private static final int LEAST_MODULES_TO_PROBE = 9;

    /** The trace grows only when all modules answer. */
    private static final int MOST_PROBES_IN_A_ROW = 4;

    /** A probe gets this part of the period to be answered. If that is too short, it only costs a full poll. */
    private static final int PROBE_WAITS_PER_PERIOD = 16;

    /** The first poll waits this part of the period. */
    private static final int FIRST_WAITS_PER_PERIOD = 8;

    private final EventLoop loop;
    private final int modules;
    private final long periodNanos;
    private final long awayNanos;
    private final boolean mayProbe;
    private final BitSet answered = new BitSet();
    private final Set<Activity> activities = EnumSet.noneOf(Activity.class);
    private int number;
    private int probesInARow;
    private boolean followsWholePoll;
    private long quietNanos = LEAST_QUIET_NANOS;
    private long firstAtNanos;
    private long sentAtNanos;
    private long heardAtNanos;
    private long lateAnswerAtNanos;

    /** The patience is how long missing answers will be waited for. */
    Polls(EventLoop loop, int modules, boolean watched, long patienceNanos) {
        this.loop = loop;
        this.modules = modules;
        this.periodNanos =
                Math.max(LEAST_PERIOD_NANOS, modules * (watched ? WATCHED_NANOS_PER_MODULE : NANOS_PER_MODULE));
        this.awayNanos = Math.min(periodNanos, patienceNanos / 2) / AWAY_POLLS_PER_PERIOD;
        this.mayProbe = !watched && modules >= LEAST_MODULES_TO_PROBE;
        this.sentAtNanos = loop.now();
    }

    /**
     * For a swarm that has just started. Its first steps are its busiest, and answers would hold up those on their way to the
     * cable, which spoils the even start.
     */
    void putOffFirst() {
        firstAtNanos = loop.now() + periodNanos / FIRST_WAITS_PER_PERIOD;
    }

    /** For a swarm that is running: a probe will do while an end is unlikely. */
    Command.Kind nextKind() {
        boolean probes = mayProbe && (number == 0 || isBusy()) && probesInARow < MOST_PROBES_IN_A_ROW;
        return probes ? Command.Kind.KIND_PROBE : Command.Kind.KIND_POLL;
    }

    void sent(Command.Kind kind, int commandNumber) {
        boolean wasInVain = number != 0 && !isProbing() && !allAnswered() && !isBusy();
        quietNanos = wasInVain ? Math.min(MOST_QUIET_NANOS, 2 * quietNanos) : LEAST_QUIET_NANOS;
        followsWholePoll = allAnswered();
        number = commandNumber;
        probesInARow = kind == Command.Kind.KIND_PROBE ? probesInARow + 1 : 0;
        sentAtNanos = loop.now();
        answered.clear();
        activities.clear();
    }

    void heard(int particle, Report page) {
        heardAtNanos = loop.now();
        if (page.getCommandNumber() == 0) {
            return;
        }
        if (page.getCommandNumber() == number) {
            answered.set(particle);
            activities.add(page.getActivity());
        } else {
            lateAnswerAtNanos = loop.now();
        }
    }

    boolean isDue() {
        if (isPutOff()) {
            return false;
        }
        if (isBusy()) {
            // Late answers show that polls come faster than the swarm can bear.
            return loop.now() >= Math.max(sentAtNanos, lateAnswerAtNanos) + periodNanos;
        }
        if (isProbing()) {
            return loop.now() >= sentAtNanos + Math.max(LEAST_QUIET_NANOS, periodNanos / PROBE_WAITS_PER_PERIOD);
        }
        boolean mayEnd = allAnswered() && !isStopped() && !provesEnd();
        long waitNanos = number == 0 || isStopped() ? quietNanos : Math.max(quietNanos, awayNanos);
        return mayEnd
                || loop.now() >= Math.max(sentAtNanos, heardAtNanos) + waitNanos
                || (number == 0 && loop.now() >= sentAtNanos + periodNanos);
    }

    /** Then at the instant of sending all were at rest with true copies, so none can ever act again. */
    boolean provesEnd() {
        return followsWholePoll && allAnswered() && activities.equals(Set.of(Activity.ACTIVITY_QUIET));
    }

    /** Whether every module owes an answer, as none does to a probe or before the first poll. */
    boolean expectsAnswers() {
        return !isProbing() && !isPutOff();
    }

    private boolean isPutOff() {
        return number == 0 && loop.now() < firstAtNanos;
    }

    private boolean isProbing() {
        return probesInARow > 0;
    }

    boolean allAnswered() {
        return answered.cardinality() == modules;
    }

    boolean hasAnswered(int particle) {
        return answered.get(particle);
    }

    long sentAtNanos() {
        return sentAtNanos;
    }

    /** Whether some answer to the last poll was. */
    boolean isBusy() {
        return activities.contains(Activity.ACTIVITY_BUSY);
    }

    private boolean isStopped() {
        return activities.contains(Activity.ACTIVITY_STOPPED) || activities.contains(Activity.ACTIVITY_STOPPED_ASTRAY);
    }
}
