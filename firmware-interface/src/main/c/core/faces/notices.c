// Notices: all that a module has to say on a link, repeated until it is acknowledged.
#include "rules.h"

enum { ACKNOWLEDGEMENT_MS = 40 };

uint32_t hs_change_notice(hs_face *face) {
    hs_notice *notice = &face->link.notice;
    if (notice->is_sent) {
        notice->number++;
    }
    notice->is_sent = false;
    notice->repeat = (hs_repeat){0};
    return notice->number;
}

void hs_change_all_notices(hs_node *node) {
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face)) {
            hs_change_notice(face);
        }
    }
}

static void publish(hs_face *face, uint32_t changed_bytes) {
    face->link.notice.changed_bytes |= changed_bytes;
    face->link.notice.state_number = hs_change_notice(face);
}

void hs_begin_notice(const hs_node *node, hs_face *face) {
    const uint8_t zeros[HS_MAX_STATE_BYTES] = {0};
    face->link.notice.changed_bytes = 0;
    publish(face, hs_differing_bytes(zeros, node->particle.state, node->particle.state_bytes));
}

void hs_set_state(hs_node *node, const uint8_t *state) {
    hs_own_particle *own = &node->particle;
    uint32_t changed_bytes = hs_differing_bytes(own->state, state, own->state_bytes);
    if (changed_bytes == 0) {
        return;
    }
    memcpy(own->state, state, own->state_bytes);
    node->run.is_current = false;
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face)) {
            publish(face, changed_bytes);
        }
    }
    hs_show_light(node);
}

// A notice as it arrived, with the states that its patches would give.
typedef struct {
    hexswarm_face_Notice says;
    uint8_t peer_state[HS_MAX_STATE_BYTES];
    uint8_t own_state[HS_MAX_STATE_BYTES];
} arrival;

static bool is_sound(const hs_node *node, const hs_face *face, arrival *in) {
    size_t size = node->particle.state_bytes;
    memcpy(in->peer_state, face->link.peer.state, size);
    memcpy(in->own_state, node->particle.state, size);
    return (uint32_t)in->says.pose <= _hexswarm_face_Pose_MAX &&
           hs_apply_patch(in->peer_state, size, in->says.state) &&
           hs_apply_patch(in->own_state, size, in->says.write);
}

static void keep_copy(hs_node *node, hs_face *face, const arrival *in) {
    hs_peer *peer = &face->link.peer;
    size_t size = node->particle.state_bytes;
    if (face->status != HS_PEER || peer->pose != in->says.pose ||
        memcmp(peer->state, in->peer_state, size) != 0) {
        node->run.is_current = false;
    }
    face->status = HS_PEER;
    memcpy(peer->state, in->peer_state, size);
    peer->ask = in->says.ask;
    peer->pose = (uint8_t)in->says.pose;
    peer->is_moving = in->says.moving;
    if (peer->ask > node->locks.greatest_ticket) {
        node->locks.greatest_ticket = peer->ask;
    }
}

static void take_acknowledgement(hs_notice *notice, uint16_t number) {
    notice->acknowledged += (uint32_t)hs_number_lead(number, notice->acknowledged);
    if (notice->acknowledged >= notice->state_number) {
        notice->changed_bytes = 0;
    }
    if (notice->acknowledged >= notice->order_number) {
        notice->write_size = 0;
        notice->handover = false;
    }
}

static void end_loan_if_returned(hs_node *node, hs_face *face, const arrival *in) {
    hs_link *link = &face->link;
    bool is_recall_acknowledged =
        !link->notice.grants && link->notice.acknowledged >= link->notice.recall_number;
    if (link->lent_for != 0 && (link->peer.ask != link->lent_for || is_recall_acknowledged)) {
        link->lent_for = 0;
        link->notice.grants = false;
        hs_set_state(node, in->own_state);
        if (in->says.handover) {
            hs_obey_handover(node, face);
        }
    }
}

static void owe_acknowledgement(const hs_node *node, hs_peer *peer, bool is_urgent) {
    if (is_urgent || !peer->awaits_acknowledgement) {
        peer->acknowledgement_due = node->time.now + HS_MILLIS(is_urgent ? 0 : ACKNOWLEDGEMENT_MS);
    }
    peer->awaits_acknowledgement = true;
}

static uint32_t peer_clock(const hs_link *link, uint32_t in_notice) {
    return in_notice == 0 ? 0 : link->contact + in_notice - 1;
}

static void accept(hs_node *node, hs_face *face, const hs_frame *frame, const arrival *in) {
    hs_link *link = &face->link;
    const hexswarm_face_Notice *says = &in->says;
    bool is_repeat = hs_number_lead(frame->sequence, link->peer.number) == 0;
    bool was_granted = link->is_granted;

    hs_hear_clock(node, peer_clock(link, says->clock), frame);
    hs_hear_clock(node, peer_clock(link, says->grant), frame);
    // A notice that has been acknowledged leaves out what it had to say.
    if (!is_repeat) {
        link->peer.number = frame->sequence;
        keep_copy(node, face, in);
    }
    take_acknowledgement(&link->notice, frame->address);
    link->is_granted = link->notice.asks && says->grant != 0 &&
                       link->notice.acknowledged >= link->notice.ask_number;
    bool took_grant = was_granted && !link->is_granted;
    end_loan_if_returned(node, face, in);

    if (!frame->is_reply) {
        bool has_order = says->write.size > 0 || says->handover;
        owe_acknowledgement(node, &link->peer,
                            has_order || says->moving || took_grant || is_repeat);
    }
}

// Whether it is neither overtaken, nor numbered as no notice of the link can be.
static bool is_in_order(const hs_face *face, const hs_frame *frame) {
    const hs_notice *ours = &face->link.notice;
    int32_t lead = hs_number_lead(frame->sequence, face->link.peer.number);
    int32_t acknowledged = hs_number_lead(frame->address, ours->acknowledged);
    return lead >= (face->status == HS_PEER ? 0 : 1) && acknowledged >= 0 &&
           (uint32_t)acknowledged <= ours->number - ours->acknowledged;
}

void hs_offer_notice(hs_node *node, hs_face *face, const hs_frame *frame,
                     const hexswarm_face_Notice *notice) {
    arrival in = {.says = *notice};
    if (!node->particle.has_started) {
        hs_hear_link(node, face);
    } else if (is_sound(node, face, &in)) {
        hs_hear_link(node, face);
        if (is_in_order(face, frame)) {
            accept(node, face, frame, &in);
        }
    }
}

void hs_take_notice(hs_node *node, hs_face *face, const hs_frame *frame) {
    hexswarm_face_Notice notice = {0};
    if (hs_parse(frame, hexswarm_face_Notice_fields, &notice)) {
        hs_offer_notice(node, face, frame, &notice);
    }
}

// A module that has just entered a cell is likely to ask once it knows its faces, and one notice
// can say both.
static bool waits_for_ask(hs_node *node, const hs_face *face) {
    return !face->link.notice.grants && hs_has_unknown_face(node) &&
           !hs_is_due(node, node->mover.is_new_until);
}

bool hs_is_own_notice_due(hs_node *node, const hs_face *face) {
    const hs_link *link = &face->link;
    hs_phase phase = node->mover.phase;
    // Two that have moved at the same time must not each wait to hear that the other is done.
    bool waits_for_peer =
        link->peer.is_moving && link->notice.acknowledged >= link->notice.move_end_number;
    bool is_held_back = phase == HS_MOVING || (waits_for_peer && phase != HS_LEAVING);
    // Repeats of a notice that can wait would go unanswered, and count as the peer's silence.
    bool is_owed =
        link->notice.is_sent ? hs_needs_acknowledgement(node, face) : !hs_is_acknowledged(face);
    return node->particle.has_started && !is_held_back && is_owed && !waits_for_ask(node, face) &&
           hs_is_repeat_due(node, face, &link->notice.repeat);
}

bool hs_is_notice_due(hs_node *node, const hs_face *face) {
    const hs_peer *peer = &face->link.peer;
    return hs_is_own_notice_due(node, face) ||
           (peer->awaits_acknowledgement && hs_is_due(node, peer->acknowledgement_due));
}

static hexswarm_face_Pose pose_at(const hs_node *node, const hs_face *face) {
    bool is_home = face->index / HS_PORTS == node->pose.home;
    switch (node->pose.other) {
    case HS_OTHER_TAIL:
        return is_home ? HS_POSE(HEAD) : HS_POSE(TAIL);
    case HS_OTHER_CLAIM:
        return is_home ? HS_POSE(CLAIMANT) : HS_POSE(CLAIM);
    default:
        return HS_POSE(CONTRACTED);
    }
}

hs_frame hs_say_notice(const hs_node *node, hs_face *face, hexswarm_face_Notice *notice,
                       uint8_t *patch) {
    hs_link *link = &face->link;
    hs_notice *ours = &link->notice;
    uint32_t clock = node->time.clock - face->contact + 1;
    *notice = (hexswarm_face_Notice){.grant = ours->grants ? clock : 0};
    if (!hs_is_acknowledged(face)) {
        notice->ask = ours->asks ? node->locks.ticket : 0;
        notice->clock = !ours->grants && ours->acknowledged < ours->step_number ? clock : 0;
        notice->pose = pose_at(node, face);
        notice->moving = node->mover.phase != HS_STILL;
        notice->state =
            hs_span_of(patch, hs_make_patch(node->particle.state, ours->changed_bytes, patch));
        notice->write = hs_span_of(ours->write, ours->write_size);
        notice->handover = ours->handover;
    }
    ours->is_sent = true;
    link->peer.awaits_acknowledgement = false;
    return (hs_frame){
        .epoch = link->key_out,
        .sequence = (uint16_t)ours->number,
        .address = link->peer.number,
        .is_reply = !hs_needs_acknowledgement(node, face),
    };
}

void hs_send_notice(hs_node *node, hs_face *face) {
    uint8_t patch[HS_STATE_PATCH_BYTES];
    hexswarm_face_Notice notice;
    // A mere acknowledgement leaves the timer alone, so that what is held back stays due.
    hs_repeat *repeat = hs_is_own_notice_due(node, face) ? &face->link.notice.repeat : NULL;
    hs_frame header = hs_say_notice(node, face, &notice, patch);
    hs_send(node, face, header, hexswarm_face_Notice_fields, &notice, repeat);
}
