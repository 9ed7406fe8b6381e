// Stops, and the causes that no other rule looks out for.
#include "rules.h"

enum { SILENT_SENDINGS = 64, SILENT_MOVE_TIMES = 10, MOST_UNACKNOWLEDGED = 16000 };

void hs_adopt_stop(hs_node *node, const hexswarm_face_Stop *stop) {
    if (stop->cause != HS_CAUSE(NONE) && !hs_is_stopped(node)) {
        node->stop = *stop;
        hs_withdraw(node);
        hs_poll_again(node); // This poll may have passed some faces already.
    }
}

void hs_stop(hs_node *node, hexswarm_face_Stop_Cause cause, uint64_t culprit) {
    hs_adopt_stop(node, &(hexswarm_face_Stop){cause, culprit, node->board->id});
}

void hs_stop_unless_it_moved(hs_node *node, const hs_face *face, hexswarm_face_Stop_Cause cause) {
    if (face->status == HS_PEER && !face->link.peer.is_moving) {
        hs_stop(node, cause, face->link.id);
    }
}

static bool has_waited_too_long(const hs_node *node, const hs_link *link) {
    hs_instant patience = SILENT_MOVE_TIMES * HS_MILLIS(node->board->move_ms);
    return link->unanswered >= SILENT_SENDINGS &&
           node->time.now - link->unanswered_since >= patience;
}

bool hs_has_given_up(const hs_node *node, const hs_face *face) {
    return !hs_is_running(node) && has_waited_too_long(node, &face->link);
}

void hs_watch_silence(hs_node *node, const hs_face *face) {
    const hs_link *link = &face->link;
    bool is_silent = node->mover.phase != HS_MOVING && has_waited_too_long(node, link);
    bool is_far_behind = link->notice.number - link->notice.acknowledged >= MOST_UNACKNOWLEDGED;
    if (hs_is_running(node) && (is_silent || is_far_behind)) {
        hs_stop(node, HS_CAUSE(SILENT), link->id);
    }
}

void hs_watch_counts(hs_node *node) {
    if (hs_is_running(node) &&
        (node->time.clock > INT32_MAX || node->locks.greatest_ticket > INT32_MAX)) {
        hs_stop(node, HS_CAUSE(TOO_LONG), node->board->id);
    }
}
