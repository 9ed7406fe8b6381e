// The cable: the controller's requests to the one module that it can reach.
#include "cable.h"

#include "rules.h"

enum { OFFER_BYTES = 256 };

void hs_faces_describe(const hs_board *board, hexswarm_Capabilities *capabilities) {
    if (board->faces != NULL) {
        capabilities->log_bytes = board->faces->log_bytes;
        capabilities->feels_contact = board->faces->contacts != NULL;
        capabilities->feels_objects = board->faces->objects != NULL;
    }
}

bool hs_faces_refuse(const hs_module *module, const hexswarm_Request *request) {
    switch (request->which_action) {
    case hexswarm_Request_load_tag:
    case hexswarm_Request_activate_tag:
    case hexswarm_Request_relay_tag:
    case hexswarm_Request_commit_tag:
    case hexswarm_Request_clear_tag:
        return hs_is_running(&module->node) || module->node.mover.phase != HS_STILL;
    default:
        return false;
    }
}

// Returns the reports that it offers.
static hs_span obey(hs_node *node, const hexswarm_face_SwarmRequest *request) {
    if (request->taken) {
        hs_drop_reports(node, node->queue.offered);
    }
    hs_stop(node, (hexswarm_face_Stop_Cause)request->stop, 0);
    if (request->command.size > 0 && request->command_number > node->command.number) {
        hs_adopt_command(node, request->command, request->command_number, 0, NULL);
    }
    hs_feel(node);
    hs_watch_rest(node);
    hs_answer_command(node);
    return hs_front_reports(node, node->command.is_root ? OFFER_BYTES : 0);
}

hexswarm_Refusal hs_faces_serve(hs_module *module, hs_span request, hs_span *reply) {
    hs_node *node = &module->node;
    hexswarm_face_SwarmRequest asked = {0};
    if (module->board->faces == NULL) {
        return hexswarm_Refusal_REFUSAL_NONE; // as a build without faces, which knows no such
                                              // action
    }
    if (!hs_decode(hexswarm_face_SwarmRequest_fields, &asked, request) || asked.session == 0 ||
        asked.command.size > HS_COMMAND_BYTES) {
        return hexswarm_Refusal_REFUSAL_BAD_REQUEST;
    }
    hs_read_time(node);
    if (asked.session > node->session && asked.command_number == HS_SURVEY_NUMBER &&
        hs_are_motors_still(node)) {
        hs_join(node, asked.session, 1);
    }
    hs_span reports = asked.session == node->session ? obey(node, &asked) : (hs_span){0};
    node->queue.offered = (uint32_t)reports.size;

    const hexswarm_face_SwarmReply standing = {
        .session = node->session,
        .command_number = node->command.number,
        .started = node->particle.has_started,
        .has_stop = hs_is_stopped(node),
        .stop = node->stop,
        .reports = reports,
        .clock = node->particle.has_started ? 0 : node->time.clock,
    };
    // The last reply has served its turn, so its room holds this one until it is framed.
    uint8_t *room = module->connection.reply.bytes;
    *reply = hs_span_of(
        room, hs_encode(hexswarm_face_SwarmReply_fields, &standing, room, HS_SWARM_REPLY_BYTES));
    return hexswarm_Refusal_REFUSAL_NONE;
}

void hs_faces_attach(hs_module *module) {
    module->node.queue.offered = 0;
}

void hs_faces_halt(hs_module *module) {
    if (module->node.particle.has_started) {
        hs_stop(&module->node, HS_CAUSE(ORDERED), 0);
    }
}
