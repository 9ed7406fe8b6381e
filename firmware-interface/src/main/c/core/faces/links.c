// Links and sessions: how a face opens, is linked and becomes empty.
#include "rules.h"

void hs_reset_face(hs_node *node, hs_face *face, hs_face_status status) {
    face->status = status;
    face->link = (hs_link){0};
    node->run.is_current = false;
    if (status == HS_OPEN) {
        hs_push_clock(node, (uint64_t)face->contact + 1);
        face->contact = node->time.clock;
        face->last_sign = node->time.now;
    }
}

static uint32_t end_of(uint64_t id, uint8_t face, uint32_t contact) {
    return hs_mix(hs_mix((uint32_t)id ^ (uint32_t)(id >> 32)) + contact) + face;
}

static uint32_t key_of(uint32_t session, uint32_t sender_end, uint32_t addressee_end) {
    return hs_mix(hs_mix(session + sender_end) + addressee_end) | 1;
}

uint32_t hs_reply_key_in(const hs_node *node, const hs_face *face) {
    return key_of(node->session, 0, end_of(node->board->id, face->index, face->contact));
}

void hs_link_face(hs_node *node, hs_face *face, const hexswarm_face_Greeting *greeting) {
    uint32_t ours = end_of(node->board->id, face->index, face->contact);
    uint32_t theirs = end_of(greeting->module, (uint8_t)greeting->face, greeting->contact);
    hs_reset_face(node, face, HS_LINKED);
    face->link.id = greeting->module;
    face->link.face = (uint8_t)greeting->face;
    face->link.contact = greeting->contact;
    face->link.key_out = key_of(node->session, ours, theirs);
    face->link.key_in = key_of(node->session, theirs, ours);
    face->link.reply_key_out = key_of(node->session, 0, theirs);
    face->link.notice.number = 1;
    hs_begin_notice(node, face);
}

bool hs_has_unknown_face(const hs_node *node) {
    for (const HS_EACH_FACE(face, node)) {
        if (face->status == HS_OPEN || face->status == HS_LINKED) {
            return true;
        }
    }
    return false;
}

static void feel_contact(hs_node *node, hs_face *face, bool is_felt) {
    hs_instant settle = HS_MILLIS(node->board->faces->settle_ms);
    // The board polls when a contact changes, so one that has gone has lasted until now.
    if (is_felt || face->is_felt) {
        face->last_sign = node->time.now;
    }
    face->is_felt = is_felt;
    if (is_felt && face->status == HS_EMPTY) {
        hs_reset_face(node, face, HS_OPEN);
        face->link.greeting.due = node->time.now + HS_MILLIS(HS_REPEAT_MS); // The newcomer greets.
    } else if (!is_felt && face->status >= HS_OPEN && hs_is_due(node, face->last_sign + settle)) {
        hs_stop_unless_it_moved(node, face, HS_CAUSE(PULLED_OUT));
        hs_reset_face(node, face, HS_EMPTY);
    }
}

void hs_feel(hs_node *node) {
    const hs_faces *hardware = node->board->faces;
    if (node->mover.phase == HS_MOVING) {
        return;
    }
    if (hardware->contacts != NULL) {
        uint16_t contacts = hardware->contacts(node->board->context);
        for (HS_EACH_FACE(face, node)) {
            feel_contact(node, face, contacts >> face->index & 1);
        }
    }
    if (hardware->objects != NULL) {
        uint16_t objects = hardware->objects(node->board->context);
        node->run.is_current &= objects == node->particle.objects;
        node->particle.objects = objects;
    }
}

void hs_join(hs_node *node, uint32_t session, uint32_t clock) {
    size_t kept = offsetof(hs_node, session);
    memset((uint8_t *)node + kept, 0, sizeof *node - kept);
    node->session = session;
    node->time.clock = node->time.latest = clock > 0 ? clock : 1;
    if (hs_has_claim(node)) {
        node->pose.other = HS_OTHER_TAIL;
    }
    for (HS_EACH_FACE(face, node)) {
        face->contact = 0;
        face->was_greeted = false;
        if (face->status != HS_FOLDED) {
            hs_reset_face(node, face, HS_OPEN);
        }
    }
}
