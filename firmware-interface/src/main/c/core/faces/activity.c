// What a module answers to POLL and PROBE, from which the controller learns of the end.
#include "rules.h"

#define ACTIVITY(name) hexswarm_face_Activity_ACTIVITY_##name

static bool are_peers_at_rest(const hs_node *node) {
    bool has_sensors = node->board->faces->contacts != NULL;
    for (const HS_EACH_FACE(face, node)) {
        if (face->status == HS_PEER && ((has_sensors && !face->is_felt) ||
                                        face->link.peer.is_moving || !hs_is_acknowledged(face))) {
            return false;
        }
    }
    return true;
}

static bool is_resting(hs_node *node) {
    return hs_is_running(node) && node->mover.phase == HS_STILL &&
           node->time.now >= node->locks.wait_end && !hs_has_claim(node) &&
           node->locks.ticket == 0 && !hs_is_lent(node) && are_peers_at_rest(node) &&
           hs_run_program(node) && node->run.is_idle;
}

void hs_watch_rest(hs_node *node) {
    if (node->log.rested_since != 0 && !is_resting(node)) {
        node->log.rested_since = 0;
    }
}

static hexswarm_face_Activity activity_of(hs_node *node) {
    if (hs_is_stopped(node)) {
        bool is_astray =
            hs_has_claim(node) || node->mover.phase != HS_STILL || node->mover.has_failed;
        return is_astray ? ACTIVITY(STOPPED_ASTRAY) : ACTIVITY(STOPPED);
    }
    if (!is_resting(node)) {
        return ACTIVITY(BUSY);
    }
    uint32_t since = node->log.rested_since;
    return since != 0 && since + 1 == node->command.number ? ACTIVITY(QUIET) : ACTIVITY(RESTING);
}

void hs_answer_poll(hs_node *node) {
    hexswarm_face_Activity activity = activity_of(node);
    bool rests = activity == ACTIVITY(RESTING) || activity == ACTIVITY(QUIET);
    if ((rests && node->command.is_probe) || hs_close_page(node, node->command.number, activity)) {
        node->command.owes_page = false;
        node->log.rested_since = rests ? node->command.number : 0;
    }
}
