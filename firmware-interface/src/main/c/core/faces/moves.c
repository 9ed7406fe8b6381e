// Moves: from the decision, through the flush, to what the faces are afterwards.
#include "rules.h"

enum {
    MOVE_TIMES_ALLOWED = 10,
    LEAST_ALLOWED_MS = 30000,
    BOUNCE_WAIT_MS = 10,
    MOST_DOUBLINGS = 3,
    NEWCOMER_MS = 40
};

hs_half_move hs_put_out(const hs_node *node, uint8_t port, bool handover) {
    return (hs_half_move){(uint8_t)(1 - node->pose.home), true, port, handover};
}

hs_half_move hs_fold(unsigned half, bool handover) {
    return (hs_half_move){(uint8_t)half, false, 0, handover};
}

static bool folds(hs_half_move move, const hs_face *face) {
    return move.out ? face->index == HS_PORTS * (1 - move.half) + move.port
                    : face->index / HS_PORTS == move.half;
}

void hs_decide_move(hs_node *node, hs_half_move move) {
    node->mover.move = move;
    node->mover.phase = HS_LEAVING;
    hs_recall_all(node);
    // A neighbour that keeps its contact, and has nothing else to hear, is told when the move has
    // ended.
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face) && (folds(move, face) || !hs_is_acknowledged(face))) {
            hs_change_notice(face);
        }
    }
}

void hs_obey_handover(hs_node *node, const hs_face *face) {
    if (node->mover.phase != HS_STILL || node->mover.has_failed || hs_has_claim(node)) {
        return; // Nobody who keeps the rules orders that.
    }
    if (node->board->faces->start_move == NULL) {
        node->mover.has_failed = true;
        hs_stop(node, HS_CAUSE(NO_MOTORS), node->board->id);
        return;
    }
    hs_withdraw(node);
    hs_decide_move(node, node->pose.other == HS_OTHER_TAIL
                             ? hs_fold(face->index / HS_PORTS, true)
                             : hs_put_out(node, face->index % HS_PORTS, true));
}

void hs_take_claim(hs_node *node) {
    hs_pose *pose = &node->pose;
    *pose = (hs_pose){(uint8_t)(1 - pose->home), HS_OTHER_TAIL, hs_opposite(pose->other_port)};
    hs_change_all_notices(node);
}

// In a handover, a neighbour that keeps its contact can wait for the notice after the move. Other
// moves wait for all, or they might start, and turn deaf, before the locks had been given back.
bool hs_needs_acknowledgement(const hs_node *node, const hs_face *face) {
    const hs_mover *mover = &node->mover;
    const hs_link *link = &face->link;
    bool can_wait = mover->phase != HS_STILL && mover->move.handover && !folds(mover->move, face) &&
                    link->notice.acknowledged >= link->notice.order_number && link->lent_for == 0;
    return !hs_is_acknowledged(face) && !can_wait;
}

static bool is_flushed(const hs_node *node) {
    for (const HS_EACH_FACE(face, node)) {
        if (hs_needs_acknowledgement(node, face)) {
            return false;
        }
    }
    return !hs_is_lent(node);
}

void hs_start_motors_if_flushed(hs_node *node) {
    hs_mover *mover = &node->mover;
    if (mover->phase == HS_LEAVING && is_flushed(node)) {
        uint64_t allowed_ms = (uint64_t)MOVE_TIMES_ALLOWED * node->board->move_ms;
        mover->phase = HS_MOVING;
        mover->deadline = node->time.now +
                          HS_MILLIS(allowed_ms > LEAST_ALLOWED_MS ? allowed_ms : LEAST_ALLOWED_MS);
        node->board->faces->start_move(node->board->context, mover->move.half, mover->move.out,
                                       mover->move.port, mover->move.handover);
        hs_poll_again(node); // It may be done already.
    }
}

static void unfold(hs_node *node, hs_half_move move) {
    hs_reset_face(node, hs_face_at(node, node->pose.home, move.port), HS_FOLDED);
    for (uint8_t port = 0; port < HS_PORTS; port++) {
        bool is_inner = port == hs_opposite(move.port);
        hs_reset_face(node, hs_face_at(node, move.half, port), is_inner ? HS_FOLDED : HS_OPEN);
    }
    node->pose.other = HS_OTHER_CLAIM;
    node->pose.other_port = move.port;
    node->mover.doublings = 0;
    if (move.handover) {
        hs_take_claim(node);
        node->mover.is_new_until = node->time.now + HS_MILLIS(NEWCOMER_MS);
    }
}

static void fold(hs_node *node, hs_half_move move) {
    hs_pose *pose = &node->pose;
    uint8_t inner = move.half == pose->home ? hs_opposite(pose->other_port) : pose->other_port;
    *pose = (hs_pose){.home = (uint8_t)(1 - move.half), .other = HS_OTHER_FOLDED};
    for (unsigned port = 0; port < HS_PORTS; port++) {
        hs_reset_face(node, hs_face_at(node, move.half, port), HS_FOLDED);
    }
    hs_face *uncovered = hs_face_at(node, pose->home, inner);
    hs_reset_face(node, uncovered, HS_OPEN);
    if (!move.handover) {
        hs_reset_face(node, uncovered, HS_EMPTY);
    }
}

// Modules that bounced off each other wait for different times, or they would again. The more that
// race, the more room they need.
static void back_off(hs_node *node) {
    uint32_t draw = hs_mix((uint32_t)node->board->id + node->time.clock);
    hs_instant longest = HS_MILLIS(node->board->move_ms) + HS_MILLIS(BOUNCE_WAIT_MS);
    hs_withdraw(node);
    node->locks.wait_end = node->time.now + draw % (longest << node->mover.doublings);
    if (node->mover.doublings < MOST_DOUBLINGS) {
        node->mover.doublings++;
    }
}

void hs_watch_motors(hs_node *node) {
    const hs_board *board = node->board;
    hs_half_move move = node->mover.move;
    if (node->mover.phase != HS_MOVING) {
        return;
    }
    hs_motion motion = board->motion(board->context);
    if (motion == HS_RUNNING && !hs_is_due(node, node->mover.deadline)) {
        return;
    }
    node->mover.phase = HS_STILL;
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face)) {
            face->link.notice.move_end_number = hs_change_notice(face);
        }
        // In motion it may have been deaf, and did not look at its sensors.
        face->last_sign = node->time.now;
        face->link.unanswered = 0;
    }
    if (motion == HS_DONE) {
        (move.out ? unfold : fold)(node, move);
    } else if (motion == HS_BOUNCED && move.out && !move.handover) {
        back_off(node);
    } else {
        board->stop_motors(board->context);
        node->mover.has_failed = true;
        hs_stop(node, HS_CAUSE(JAMMED), board->id);
    }
}
