// Greetings, which spread a session and make its links.
#include "rules.h"

static bool parse(const hs_frame *frame, hexswarm_face_Greeting *greeting) {
    return hs_parse(frame, hexswarm_face_Greeting_fields, greeting) &&
           greeting->face < HS_FACE_COUNT;
}

static uint32_t clock_of(const hexswarm_face_Greeting *greeting) {
    return greeting->contact + greeting->age;
}

static void invite(hs_node *node, hs_face *face) {
    if (face->status == HS_EMPTY && node->board->faces->contacts == NULL) {
        hs_reset_face(node, face, HS_OPEN);
    }
    face->link.owes_greeting = true;
    face->link.unanswered = 0;
}

static bool try_to_join(hs_node *node, const hexswarm_face_Greeting *greeting) {
    if (!hs_are_motors_still(node)) {
        return false;
    }
    if (node->particle.has_started && greeting->command_number != HS_SURVEY_NUMBER) {
        hs_stop(node, HS_CAUSE(OTHER_SESSION), greeting->module);
        return false;
    }
    hs_join(node, greeting->session, clock_of(greeting));
    return true;
}

static bool is_from_linked_face(const hs_face *face, const hexswarm_face_Greeting *greeting) {
    return hs_is_linked(face) && greeting->module == face->link.id &&
           greeting->face == face->link.face;
}

static bool is_overtaken(const hs_face *face, const hexswarm_face_Greeting *greeting) {
    return is_from_linked_face(face, greeting) && greeting->contact < face->link.contact;
}

static void meet(hs_node *node, hs_face *face, const hexswarm_face_Greeting *greeting,
                 const hs_frame *frame) {
    hs_link *link = &face->link;
    hs_hear_clock(node, clock_of(greeting), frame);
    hs_adopt_stop(node, &greeting->stop);
    if (face->status == HS_EMPTY) {
        hs_reset_face(node, face, HS_OPEN);
    }
    if (!is_from_linked_face(face, greeting) || greeting->contact != link->contact) {
        bool is_same = greeting->module == link->id;
        hs_stop_unless_it_moved(node, face, is_same ? HS_CAUSE(UNARMED) : HS_CAUSE(PULLED_OUT));
        hs_link_face(node, face, greeting);
    }
    hs_note_command(node, face, greeting->command_number, greeting->hops);
    link->unanswered = 0;
}

void hs_take_greeting(hs_node *node, hs_face *face, const hs_frame *frame) {
    hexswarm_face_Greeting greeting = {0};
    if (frame->address != 0 || !parse(frame, &greeting)) {
        return;
    }
    if (greeting.session == 0 && node->session == 0) {
        return; // or two fresh modules would keep each other greeting for ever
    }
    if (greeting.session < node->session) {
        invite(node, face);
    } else if (greeting.session == node->session || try_to_join(node, &greeting)) {
        if (is_overtaken(face, &greeting)) {
            return;
        }
        meet(node, face, &greeting, frame);
        face->link.owes_reply = true;
        face->link.greeting.due = node->time.now + HS_MILLIS(HS_REPEAT_MS);
    }
    face->last_sign = node->time.now;
    face->was_greeted = true;
}

void hs_take_reply(hs_node *node, hs_face *face, const hs_frame *frame) {
    hexswarm_face_Greeting reply = {0};
    if (!parse(frame, &reply) || is_overtaken(face, &reply)) {
        return;
    }
    meet(node, face, &reply, frame);
    hs_hear_link(node, face);
    face->was_greeted = true;
    if (reply.has_notice) {
        hs_offer_notice(node, face, frame, &reply.notice);
    }
}

bool hs_is_greeting_due(hs_node *node, const hs_face *face) {
    const hs_link *link = &face->link;
    bool may_be_heard =
        face->status >= HS_OPEN && (face->is_felt || node->board->faces->contacts == NULL);
    return link->owes_reply || link->owes_greeting ||
           (may_be_heard && !link->is_confirmed && hs_is_repeat_due(node, face, &link->greeting));
}

// The link's first notice goes in it, which saves a frame.
static void send_reply(hs_node *node, hs_face *face, hexswarm_face_Greeting reply) {
    uint8_t patch[HS_STATE_PATCH_BYTES];
    reply.has_notice = face->status != HS_PEER && hs_is_own_notice_due(node, face);
    hs_frame header = reply.has_notice ? hs_say_notice(node, face, &reply.notice, patch)
                                       : (hs_frame){.is_reply = true};
    header.epoch = face->link.reply_key_out;
    hs_send(node, face, header, hexswarm_face_Greeting_fields, &reply,
            reply.has_notice ? &face->link.notice.repeat : NULL);
    face->link.owes_reply = false;
}

void hs_send_greeting(hs_node *node, hs_face *face) {
    hexswarm_face_Greeting greeting = {
        .module = node->board->id,
        .face = face->index,
        .contact = face->contact,
        .age = node->time.clock - face->contact,
        .command_number = node->command.number,
        .hops = node->command.hops,
        .has_stop = hs_is_stopped(node),
        .stop = node->stop,
    };
    if (face->link.owes_reply) {
        send_reply(node, face, greeting);
        return;
    }
    greeting.session = node->session;
    hs_send(node, face, (hs_frame){0}, hexswarm_face_Greeting_fields, &greeting,
            &face->link.greeting);
    face->link.owes_greeting = false;
}
