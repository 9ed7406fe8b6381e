package org.hexswarm.module.face;

import org.hexswarm.lattice.DrawStream;
import org.hexswarm.lattice.Move;
import org.hexswarm.proto.face.Stop;
import org.jspecify.annotations.Nullable;

/** Takes a move from the decision, through the flush and the motors, to the faces that it opens and folds. */
final class Mover {
    /** A half goes out through a port of the other, or is folded. */
    private record Plan(int half, boolean out, int port, boolean handover) {
        boolean isClaim() {
            return out && !handover;
        }

        boolean folds(int face) {
            return out ? face == Body.face(1 - half, port) : Body.halfOf(face) == half;
        }
    }

    /** A move has jammed after this many usual move times, and never sooner than the least. */
    private static final int PATIENCE_MOVES = 10;

    private static final long LEAST_PATIENCE_TICKS = Ticks.ofMillis(30_000);
    private static final long LEAST_BOUNCE_SPREAD_TICKS = Ticks.ofMillis(10);

    private static final int MOST_DOUBLINGS = 3;
    private static final long NEWCOMER_TICKS = Ticks.ofMillis(40);

    private final Self self;
    private final Locks locks;
    private final Body body;
    private final long moveTicks;

    private @Nullable Plan plan;
    private long jammedAt;
    private int doublings;
    private long isNewUntil;
    private boolean hasFailed;

    Mover(Self self, Locks locks) {
        this.self = self;
        this.locks = locks;
        this.body = self.body;
        this.moveTicks = Ticks.ofMillis(self.board.getMoveMs());
    }

    void claim(int port) {
        putOut(port, false);
    }

    void retract() {
        fold(body.otherHalf(), false);
    }

    /** Takes a move that has just been committed. */
    void carryOut(Move move) {
        switch (move.kind()) {
            case NONE -> {}
            case EXPAND -> {
                body.takeClaim();
                self.announce();
            }
            case CONTRACT_TO_HEAD -> fold(body.otherHalf(), false);
            case CONTRACT_TO_TAIL -> fold(body.home(), false);
            case PUSH -> putOut(move.port(), true);
            case PULL -> fold(body.otherHalf(), true);
        }
    }

    /** The module is pushed or pulled through a face. */
    void joinHandover(int face) {
        if (!self.board.getMotors()) {
            fail(Stop.Cause.CAUSE_NO_MOTORS);
        } else if (body.isExpanded()) {
            fold(Body.halfOf(face), true);
        } else if (!body.hasClaim()) {
            putOut(Body.portOf(face), true);
        }
    }

    private void putOut(int port, boolean handover) {
        leave(new Plan(body.otherHalf(), true, port, handover));
    }

    private void fold(int half, boolean handover) {
        leave(new Plan(half, false, 0, handover));
    }

    private void leave(Plan decided) {
        plan = decided;
        self.phase = Self.Phase.LEAVING;
        // A neighbour that keeps its contact, and has nothing else to hear, is told when the move has ended.
        for (Link link : self.links()) {
            if (decided.folds(link.face.number) || !link.ours.isAcknowledged()) {
                link.ours.change();
            }
        }
    }

    void startIfFlushed() {
        if (plan != null && self.phase == Self.Phase.LEAVING && isFlushed()) {
            self.phase = Self.Phase.MOTORS_RUN;
            jammedAt = self.ticks.now() + Math.max(PATIENCE_MOVES * moveTicks, LEAST_PATIENCE_TICKS);
            self.hardware.startMove(plan.half(), plan.out(), plan.port(), plan.handover());
            self.ticks.wakeAt(self.host.motorsRun() ? jammedAt : self.ticks.now() + 1);
        }
    }

    /** Frames die with their contact, so all that must cross a face has to do so before the move. */
    private boolean isFlushed() {
        return self.links().stream().allMatch(link -> !link.isLent() && !needsAcknowledgement(link));
    }

    /**
     * In a handover, a neighbour that keeps its contact can wait for the notice after the move. Other moves wait for all,
     * or they might start, and turn deaf, before the locks had been given back.
     */
    boolean needsAcknowledgement(Link link) {
        boolean canWait = plan != null
                && plan.handover()
                && !plan.folds(link.face.number)
                && !link.ours.hasOrder()
                && !link.isLent();
        return !link.ours.isAcknowledged() && !canWait;
    }

    void watchMotors() {
        Plan made = plan;
        if (made == null
                || self.phase != Self.Phase.MOTORS_RUN
                || (self.host.motorsRun() && !self.ticks.reached(jammedAt))) {
            return;
        }
        plan = null;
        self.phase = Self.Phase.AT_REST;
        if (self.host.motorsRun() || self.host.hasJammed() || (self.host.hasBounced() && !made.isClaim())) {
            self.host.stopMotors();
            fail(Stop.Cause.CAUSE_JAMMED);
        } else if (self.host.hasBounced()) {
            locks.withdraw();
            self.waitsUntil = self.ticks.now() + randomWait();
        } else if (made.out()) {
            wentOut(made);
        } else {
            wasFolded(made);
        }
        // The module may have been deaf, and has not looked at its sensors.
        self.faces.forEach(face -> face.heard(self.ticks.now()));
        self.links().forEach(link -> link.ours.moveEnded());
        self.announce();
    }

    /** Two that bounced off each other must not race again in step, and the more that race, the more room they need. */
    private long randomWait() {
        int random = DrawStream.mix((int) self.host.id() + (int) self.clock.read());
        long spread = (moveTicks + LEAST_BOUNCE_SPREAD_TICKS) << doublings;
        doublings = Math.min(doublings + 1, MOST_DOUBLINGS);
        return Integer.toUnsignedLong(random) % spread;
    }

    private void wentOut(Plan made) {
        doublings = 0;
        body.claim(made.port());
        if (made.handover()) {
            body.takeClaim();
            isNewUntil = self.ticks.now() + NEWCOMER_TICKS;
        }
        foldCoveredFaces();
        for (Face face : self.faces) {
            if (Body.halfOf(face.number) == made.half() && !body.isFolded(face.number)) {
                self.open(face);
            }
        }
    }

    private void wasFolded(Plan made) {
        Face uncovered = self.faces.get(body.innerFace(1 - made.half()));
        body.fold(made.half());
        foldCoveredFaces();
        self.open(uncovered);
        if (!made.handover()) {
            self.reset(uncovered, Face.Status.EMPTY);
        }
    }

    private void foldCoveredFaces() {
        for (Face face : self.faces) {
            if (body.isFolded(face.number) && face.status != Face.Status.FOLDED) {
                self.reset(face, Face.Status.FOLDED);
            }
        }
    }

    private void fail(Stop.Cause cause) {
        hasFailed = true;
        self.stop(cause, self.host.id());
    }

    /** By a handover. */
    boolean hasJustEntered() {
        return !self.ticks.reached(isNewUntil);
    }

    /** Whether the module is not where its steps put it. */
    boolean isAstray() {
        return hasFailed || body.hasClaim() || self.phase != Self.Phase.AT_REST;
    }
}
