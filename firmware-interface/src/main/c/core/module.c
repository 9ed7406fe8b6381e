#include "module.h"

#include <string.h>

#include "actions.h"

enum { PATCH_BYTES = 128 };

void hs_module_boot(hs_module *module, const hs_board *board) {
    memset(module, 0, sizeof *module);
    module->board = board;
    module->lamp.board = board;
    hs_motors_boot(&module->motors, board);
    hs_loader_boot(&module->loader, board);
    hs_forget_neighborhood(module);
    HS_WITH_FACES(hs_faces_boot(module));
}

bool hs_module_poll(hs_module *module) {
    hs_motors_poll(&module->motors);
    hs_lamp_poll(&module->lamp);
    return hs_motors_are_moving(&module->motors) || module->lamp.blink_ms > 0;
}

HS_OWN_FRAME static void encode_reply(const hs_module *module, const hs_frame *request,
                                      hexswarm_Reply *reply, hs_outgoing *out) {
    uint8_t body[HS_REPLY_BODY_BYTES];
    reply->moving = hs_motors_are_moving(&module->motors);
    reply->halt = module->motors.halt;
    size_t size = hs_encode(hexswarm_Reply_fields, reply, body, sizeof body);

    hs_frame frame = *request;
    frame.is_reply = true;
    frame.body = body;
    frame.body_size = size < sizeof body ? size : sizeof body; // module.h leaves room for any
    out->bytes[0] = 0;
    out->size = (uint16_t)(1 + hs_frame_encode(&frame, out->bytes + 1));
}

static void send(const hs_module *module, const hs_outgoing *out, bool with_leading_zero) {
    size_t skipped = with_leading_zero ? 0 : 1;
    module->board->send(module->board->context, out->bytes + skipped, out->size - skipped);
}

HS_OWN_FRAME static void serve_public(hs_module *module, const hs_frame *frame,
                                      const hexswarm_Request *request) {
    hexswarm_Reply reply = {0};
    if (hs_act_in_public(module, request, frame->sequence, &reply)) {
        hs_outgoing out;
        encode_reply(module, frame, &reply, &out);
        send(module, &out, true);
    }
}

// Each sequence number is carried out once, however often it arrives.
HS_OWN_FRAME static void serve_private(hs_module *module, const hs_frame *frame,
                                       const hexswarm_Request *request) {
    hs_connection *connection = &module->connection;
    if (frame->sequence == (uint16_t)(connection->sequence + 1)) {
        hexswarm_Reply reply = {0};
        reply.refusal = hs_act_in_private(module, request, &reply);
        connection->sequence = frame->sequence;
        encode_reply(module, frame, &reply, &connection->reply);
        send(module, &connection->reply, false);
    } else if (frame->sequence == connection->sequence && connection->reply.size > 0) {
        send(module, &connection->reply, true);
    }
}

static bool belongs_to(const hs_frame *frame, uint16_t address, uint32_t epoch) {
    return frame->address == address && frame->epoch == epoch;
}

// Whether a field is past the size that wire.proto states.
static bool is_overlong(const hs_board *board, const hexswarm_Request *request) {
    (void)board;
    switch (request->which_action) {
    case hexswarm_Request_activate_tag:
        return request->action.activate.size > PATCH_BYTES;
    case hexswarm_Request_relay_tag:
        return request->action.relay.size > PATCH_BYTES;
    case hexswarm_Request_chunk_tag:
        return request->action.chunk.data.size > HS_CHUNK_BYTES;
#if HS_FACES
    case hexswarm_Request_swarm_tag:
        return board->faces != NULL && request->action.swarm.size > HS_SWARM_REQUEST_BYTES;
#endif
    default:
        return false;
    }
}

// False unless it is public, or of the module's connection.
static bool read_frame(const hs_connection *connection, const hs_packet *packet, hs_frame *frame) {
    if (hs_frame_read(packet, frame) &&
        (belongs_to(frame, 0, 0) || belongs_to(frame, connection->address, connection->epoch))) {
        return true;
    }
    if (connection->epoch == 0) {
        return false;
    }
    *frame = (hs_frame){.address = connection->address,
                        .epoch = connection->epoch,
                        .sequence = connection->sequence};
    if (hs_frame_read_short(packet, frame)) {
        return true;
    }
    frame->sequence++;
    return hs_frame_read_short(packet, frame);
}

static void serve(hs_module *module, const hs_frame *frame) {
    hexswarm_Request request = {0};
    hs_span body = {.start = frame->body, .size = frame->body_size};
    if (frame->is_reply || !hs_decode(hexswarm_Request_fields, &request, body) ||
        is_overlong(module->board, &request)) {
        return;
    }
    hs_module_poll(module); // so that the reply is current, and a late request feeds no watchdog
    hs_motors_feed_watchdog(&module->motors);
    if (belongs_to(frame, 0, 0)) {
        serve_public(module, frame, &request);
    } else {
        serve_private(module, frame, &request);
    }
}

void hs_module_receive(hs_module *module, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        hs_packet packet;
        hs_frame frame;
        if (hs_packet_decode(&module->decoder, bytes[i], &packet) &&
            read_frame(&module->connection, &packet, &frame)) {
            serve(module, &frame);
        }
    }
}
