// Steps: the rules by which a module acts, and what it commits.
#include "rules.h"

enum { BETWEEN_STEPS_MS = 1 };

// What a run asks for. A trap asks for nothing.
typedef struct {
    hs_move_kind kind;
    uint8_t port;
    unsigned edge; // through which it expands, pushes or pulls
} wish;

static wish wish_of(const hs_run *run) {
    uint8_t code = run->has_trapped ? HS_STAY : run->activation.move;
    wish move = {(hs_move_kind)(code / 8), code % 8, code % 8};
    move.edge += move.kind == HS_PULL ? HS_PORTS : 0;
    return move;
}

static bool has_unacknowledged_order(const hs_node *node) {
    for (const HS_EACH_FACE(face, node)) {
        if (face->link.notice.acknowledged < face->link.notice.order_number) {
            return true;
        }
    }
    return false;
}

static bool must_give_way(hs_node *node, wish move) {
    uint8_t pose = hs_face_of_edge(node, move.edge)->link.peer.pose;
    return (move.kind == HS_EXPAND && pose == HS_POSE(CLAIM)) ||
           (move.kind == HS_PULL && pose == HS_POSE(CLAIMANT));
}

static void give_order(hs_node *node, unsigned edge, bool handover) {
    const hs_run *run = &node->run;
    uint8_t particle = run->around.edges[edge].particle;
    const uint8_t *state = run->activation.states[particle];
    uint32_t changed_bytes = hs_differing_bytes(run->around.particles[particle].state, state,
                                                node->particle.state_bytes);
    if (changed_bytes != 0 || handover) {
        hs_face *face = hs_face_of_edge(node, edge);
        hs_notice *notice = &face->link.notice;
        notice->write_size = hs_make_patch(state, changed_bytes, notice->write);
        notice->handover = handover;
        notice->order_number = hs_change_notice(face);
    }
}

// Each neighbour gets at most one: a partner on the face of the handover, others on their lowest.
static void give_orders(hs_node *node, wish move) {
    const hs_edge *edges = node->run.around.edges;
    bool is_served[HS_PARTICLES] = {[HS_SELF] = true};
    if (move.kind == HS_PUSH || move.kind == HS_PULL) {
        is_served[edges[move.edge].particle] = true;
        give_order(node, move.edge, true);
    }
    for (unsigned edge = 0; edge < HS_EDGES; edge++) {
        if (!is_served[edges[edge].particle]) {
            is_served[edges[edge].particle] = true;
            give_order(node, edge, false);
        }
    }
}

static void carry_out(hs_node *node, wish move) {
    switch (move.kind) {
    case HS_STAY:
        break;
    case HS_EXPAND:
        hs_take_claim(node);
        break;
    case HS_PUSH:
        hs_decide_move(node, hs_put_out(node, move.port, true));
        break;
    case HS_CONTRACT_TO_TAIL:
        hs_decide_move(node, hs_fold(node->pose.home, false));
        break;
    case HS_CONTRACT_TO_HEAD:
    case HS_PULL:
        hs_decide_move(node, hs_fold(1U - node->pose.home, move.kind == HS_PULL));
        break;
    }
}

static void commit(hs_node *node, wish move) {
    hs_log_step(node);
    node->locks.next_step = node->time.now + HS_MILLIS(BETWEEN_STEPS_MS);
    node->particle.stream = node->run.activation.stream;
    hs_set_state(node, node->run.activation.states[HS_SELF]);
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face)) {
            face->link.notice.step_number = hs_change_notice(face);
        }
    }
    give_orders(node, move);
    hs_give_up_ticket(node);
    carry_out(node, move);
    node->run.is_current = false;
}

// Rules 1 to 6. True if they end with all locks held.
static bool take_locks(hs_node *node) {
    if (hs_is_stopped(node) || !hs_is_due(node, node->locks.wait_end) ||
        has_unacknowledged_order(node)) {
        return false;
    }
    if (hs_has_claim(node)) {
        hs_ask(node);
    }
    if (!hs_run_program(node)) {
        return false;
    }
    if (!hs_has_claim(node) && node->run.is_idle) {
        hs_give_up_ticket(node);
        return false;
    }
    if (!hs_has_claim(node) && must_give_way(node, wish_of(&node->run))) {
        hs_withdraw(node);
        return false;
    }
    hs_ask(node);
    return hs_holds_all_locks(node) && hs_is_due(node, node->locks.next_step);
}

// Rules 7 to 11.
static void use_locks(hs_node *node) {
    wish move = wish_of(&node->run);
    if (hs_has_claim(node) && !(move.kind == HS_EXPAND && move.port == node->pose.other_port)) {
        node->locks.has_retracted = true;
        hs_withdraw(node);
        hs_decide_move(node, hs_fold(1U - node->pose.home, false));
    } else if (node->run.has_trapped) {
        hs_log_step(node);
        hs_stop(node, HS_CAUSE(TRAPPED), node->board->id);
    } else if (move.kind != HS_STAY && node->board->faces->start_move == NULL) {
        hs_stop(node, HS_CAUSE(NO_MOTORS), node->board->id);
    } else if (!hs_has_claim(node) && move.kind == HS_EXPAND) {
        if (!node->locks.has_retracted) {
            hs_withdraw(node);
        }
        hs_decide_move(node, hs_put_out(node, move.port, false));
    } else {
        commit(node, move);
    }
}

// Time stands still between a step and the next look at the locks, so this makes one at most.
void hs_lend_and_act(hs_node *node) {
    while (node->particle.has_started && node->mover.phase == HS_STILL) {
        hs_lend(node);
        if (!take_locks(node)) {
            hs_lend(node);
            return;
        }
        use_locks(node);
    }
}
