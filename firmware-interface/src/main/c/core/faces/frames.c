// Frames on a face: which kind has arrived, which goes next, and when it is repeated.
#include "rules.h"

enum { QUICK_REPEATS = 4, SLOW_REPEAT_MS = 250 };

HS_REQUIRE(hs_any_frame_fits_a_send, 1 + HS_ENCODED(HS_REQUEST_BYTES) <= HS_FACE_SEND_BYTES);

int32_t hs_number_lead(uint16_t number, uint32_t held) {
    int32_t lead = (int32_t)((number - held) & HS_NUMBER_MASK);
    return lead <= HS_NUMBER_MASK / 2 ? lead : lead - (HS_NUMBER_MASK + 1);
}

bool hs_parse(const hs_frame *frame, const hs_field *fields, void *message) {
    return hs_decode(fields, message, hs_span_of(frame->body, frame->body_size));
}

void hs_take_frame(hs_node *node, hs_face *face, const hs_frame *frame) {
    if (face->status != HS_FOLDED && frame->epoch == 0) {
        hs_take_greeting(node, face, frame);
    } else if (node->session != 0 && face->status >= HS_OPEN &&
               frame->epoch == hs_reply_key_in(node, face)) {
        hs_take_reply(node, face, frame);
    } else if (hs_is_linked(face) && frame->epoch == face->link.key_in) {
        hs_take_notice(node, face, frame);
    } else if (hs_is_linked(face) && frame->epoch == (face->link.key_in ^ HS_POST_KEY_BIT)) {
        hs_take_post(node, face, frame);
    }
}

void hs_hear_link(hs_node *node, hs_face *face) {
    face->last_sign = node->time.now;
    face->link.unanswered = 0;
    face->link.is_confirmed = true;
}

bool hs_is_repeat_due(hs_node *node, const hs_face *face, const hs_repeat *repeat) {
    return (repeat->sendings == 0 || !hs_has_given_up(node, face)) && hs_is_due(node, repeat->due);
}

static void await_answer(hs_node *node, hs_face *face, hs_repeat *repeat) {
    hs_link *link = &face->link;
    if (repeat->sendings == 0 && hs_has_given_up(node, face)) {
        link->unanswered = 0; // It has something new to say.
    }
    if (link->unanswered++ == 0) {
        link->unanswered_since = node->time.now;
    }
    if (repeat->sendings <= QUICK_REPEATS) {
        repeat->sendings++;
    }
    bool is_quick = repeat->sendings <= QUICK_REPEATS;
    repeat->due = node->time.now + HS_MILLIS(is_quick ? HS_REPEAT_MS : SLOW_REPEAT_MS);
}

void hs_send(hs_node *node, hs_face *face, hs_frame frame, const hs_field *fields,
             const void *message, hs_repeat *repeat) {
    const hs_faces *hardware = node->board->faces;
    uint8_t body[HS_REQUEST_BYTES - HS_FRAME_OVERHEAD]; // The stated sizes let any message fit.
    frame.body = body;
    frame.body_size = hs_encode(fields, message, body, sizeof body);
    frame.address &= HS_NUMBER_MASK;
    frame.sequence &= HS_NUMBER_MASK;

    // An extra zero cuts the frame off from any noise before it.
    uint8_t line[HS_FACE_SEND_BYTES] = {0};
    bool is_greeting = fields == hexswarm_face_Greeting_fields;
    size_t size = is_greeting || (repeat != NULL && repeat->sendings > 0) ? 1 : 0;
    size += hs_frame_encode(&frame, line + size);
    hardware->send(node->board->context, face->index, line, size);

    if (hardware->baud != 0) {
        uint32_t wire = ((uint32_t)size * HS_BYTE_TICKS_AT_ONE_BAUD - 1) / hardware->baud + 1;
        face->line_free = node->time.now + wire;
    }
    if (repeat != NULL) {
        await_answer(node, face, repeat);
    }
}

typedef void (*sender)(hs_node *node, hs_face *face);

static sender next_sender(hs_node *node, hs_face *face) {
    if (hs_is_greeting_due(node, face)) {
        return hs_send_greeting;
    }
    if (!hs_is_linked(face)) {
        return NULL;
    }
    if (face->link.posts.owes_reply) {
        return hs_send_reply;
    }
    hs_post request = hs_due_request(node, face);
    if (request > HS_POST_COMMAND && hs_is_notice_due(node, face)) {
        return hs_send_notice;
    }
    return request == HS_NO_POST ? NULL : hs_send_request;
}

void hs_send_all_due(hs_node *node, hs_face *face) {
    for (sender send; (send = next_sender(node, face)) && hs_is_due(node, face->line_free);) {
        hs_read_time(node);
        send(node, face);
        hs_watch_silence(node, face);
    }
}
