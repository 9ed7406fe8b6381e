// Locks: a module asks for its neighbours', and lends its own to the oldest ask.
#include "rules.h"

typedef struct {
    uint32_t ticket; // 0 for no ask
    uint64_t id;
} ask;

static ask oldest_ask(hs_node *node) {
    ask oldest = {node->locks.is_asking ? node->locks.ticket : 0, node->board->id};
    for (HS_EACH_FACE(face, node)) {
        ask other = {face->link.peer.ask, face->link.id};
        bool is_older =
            other.ticket == oldest.ticket ? other.id < oldest.id : other.ticket < oldest.ticket;
        if (other.ticket != 0 && (oldest.ticket == 0 || is_older)) {
            oldest = other;
        }
    }
    return oldest;
}

static void recall(hs_face *face) {
    if (face->link.notice.grants) {
        face->link.notice.grants = false;
        face->link.notice.recall_number = hs_change_notice(face);
    }
}

void hs_recall_all(hs_node *node) {
    for (HS_EACH_FACE(face, node)) {
        recall(face);
    }
}

void hs_lend(hs_node *node) {
    if (hs_is_stopped(node)) {
        hs_recall_all(node);
        return;
    }
    uint64_t winner = oldest_ask(node).id;
    bool is_lent_to_another = false;
    for (HS_EACH_FACE(face, node)) {
        if (face->link.lent_for != 0 && face->link.id != winner) {
            is_lent_to_another = true;
            recall(face);
        }
    }
    for (HS_EACH_FACE(face, node)) {
        hs_link *link = &face->link;
        if (!is_lent_to_another && link->id == winner && link->peer.ask != 0 &&
            link->lent_for == 0) {
            link->lent_for = link->peer.ask;
            link->notice.grants = true;
            hs_change_notice(face);
        }
    }
}

void hs_ask(hs_node *node) {
    if (node->locks.ticket == 0) {
        node->locks.ticket = ++node->locks.greatest_ticket;
    }
    node->locks.is_asking = true;
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face) && !face->link.notice.asks) {
            face->link.notice.asks = true;
            face->link.notice.ask_number = hs_change_notice(face);
        }
    }
}

void hs_withdraw(hs_node *node) {
    node->locks.is_asking = false;
    for (HS_EACH_FACE(face, node)) {
        if (face->link.notice.asks) {
            face->link.notice.asks = face->link.is_granted = false;
            hs_change_notice(face);
        }
    }
}

void hs_give_up_ticket(hs_node *node) {
    hs_withdraw(node);
    node->locks.ticket = 0;
    node->locks.has_retracted = false;
}

bool hs_is_lent(const hs_node *node) {
    for (const HS_EACH_FACE(face, node)) {
        if (face->link.lent_for != 0) {
            return true;
        }
    }
    return false;
}

bool hs_holds_all_locks(const hs_node *node) {
    for (const HS_EACH_FACE(face, node)) {
        if (face->status == HS_PEER && !face->link.is_granted) {
            return false;
        }
    }
    return !hs_is_lent(node);
}
