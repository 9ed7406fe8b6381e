package org.hexswarm.module.face;

import org.hexswarm.lattice.Move;
import org.hexswarm.proto.face.Pose;
import org.hexswarm.proto.face.Stop;
import org.jspecify.annotations.Nullable;

/** Makes the module's steps: it looks, locks, and commits. An expansion is made first, and committed afterwards. */
final class Stepper {
    private static final long PAUSE_TICKS = Ticks.ofMillis(1);

    private final Self self;
    private final Sensors sensors;
    private final Locks locks;
    private final Mover mover;
    private final StepLog log;

    private @Nullable Run lastRun;
    private int drawPosition;
    private long nextStepAt;
    private boolean hasRetracted;

    Stepper(Self self, Sensors sensors, Locks locks, Mover mover, StepLog log) {
        this.self = self;
        this.sensors = sensors;
        this.locks = locks;
        this.mover = mover;
        this.log = log;
    }

    void lendAndAct() {
        do {
            locks.lend();
        } while (mayAct() && act());
        locks.lend();
    }

    private boolean mayAct() {
        if (!self.isRunning() || self.phase != Self.Phase.AT_REST || !self.ticks.reached(self.waitsUntil)) {
            return false;
        }
        // Until an order is acknowledged, the copy of that neighbour is known to be old.
        for (Link link : self.links()) {
            if (link.ours.hasOrder()) {
                return false;
            }
        }
        return true;
    }

    /** Gives whether it got as far as to hold all locks, after which there may be more to do. */
    private boolean act() {
        boolean claims = self.body.hasClaim();
        if (claims) {
            locks.ask();
        }
        if (self.hasUnknownFace()) {
            return false;
        }
        Run run = run();
        if (!claims && run.isIdle()) {
            finish();
            return false;
        }
        if (!claims && mustGiveWay(run)) {
            locks.withdraw();
            return false;
        }
        locks.ask();
        if (!locks.holdsAll() || !self.ticks.reached(nextStepAt)) {
            return false;
        }
        actUnderLocks(run);
        return true;
    }

    private Run run() {
        if (lastRun == null || self.viewChanged) {
            lastRun = Run.of(self, sensors, drawPosition);
            self.viewChanged = false;
        }
        return lastRun;
    }

    /** A claimant needs this module's lock to get out of the way, however young its ticket is. */
    private boolean mustGiveWay(Run run) {
        Face target = self.faces.get(self.body.faceAt(run.moveEdge()));
        return switch (run.move().kind()) {
            case EXPAND -> target.hasPeerIn(Pose.POSE_CLAIM);
            case PULL -> target.hasPeerIn(Pose.POSE_CLAIMANT);
            default -> false;
        };
    }

    private void actUnderLocks(Run run) {
        Move move = run.move();
        boolean expands = move.kind() == Move.Kind.EXPAND;
        if (self.body.hasClaim() && !(expands && move.port() == self.body.outPort())) {
            hasRetracted = true;
            locks.withdraw();
            mover.retract();
        } else if (run.trapped()) {
            log.add(run);
            self.stop(Stop.Cause.CAUSE_TRAPPED, self.host.id());
        } else if (!move.isNone() && !self.board.getMotors()) {
            self.stop(Stop.Cause.CAUSE_NO_MOTORS, self.host.id());
        } else if (expands && !self.body.hasClaim()) {
            // A claim that is made under locks cannot be retracted again.
            if (!hasRetracted) {
                locks.withdraw();
            }
            mover.claim(move.port());
        } else {
            commit(run);
            mover.carryOut(move);
        }
    }

    private void commit(Run run) {
        log.add(run);
        run.giveOrders();
        self.setState(run.ownState());
        self.links().forEach(link -> link.ours.stepped());
        drawPosition = run.drawPosition();
        nextStepAt = self.ticks.now() + PAUSE_TICKS;
        lastRun = null;
        finish();
    }

    private void finish() {
        locks.giveUpTicket();
        hasRetracted = false;
    }

    /** If all modules rest at one instant, their copies are true, and none can ever act again. */
    boolean isResting() {
        if (locks.holdsTicket() || !mayAct() || self.body.hasClaim() || self.hasUnknownFace()) {
            return false;
        }
        for (Link link : self.links()) {
            boolean felt = link.face.feelsContact || !self.board.getFeelsContact();
            if (!felt || link.isLent() || link.theirs.isMoving() || !link.ours.isAcknowledged()) {
                return false;
            }
        }
        return run().isIdle();
    }
}
