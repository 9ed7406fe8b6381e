// The controller's commands: what adopting each does, and the answers that it leaves owed.
#include "rules.h"

static void start(hs_node *node, uint32_t begin) {
    if (node->particle.has_started) {
        return;
    }
    if (!node->particle.is_armed || !hs_has_image(node)) {
        hs_stop(node, HS_CAUSE(UNARMED), node->board->id);
        return;
    }
    node->particle.has_started = true;
    node->locks.wait_end =
        node->time.now + (begin > node->time.clock ? begin - node->time.clock : 0);
    hs_begin_log(node);
    for (HS_EACH_FACE(face, node)) {
        if (hs_is_linked(face)) {
            hs_begin_notice(node, face);
        }
    }
    hs_show_light(node);
}

static void prepare(hs_node *node, const hexswarm_face_Command *command) {
    if (command->kind == HS_KIND(SURVEY)) {
        node->command.owes_capabilities = node->command.owes_wiring = true;
        node->command.listening_end = node->time.now + HS_MILLIS(command->listen_ms);
    } else if (command->kind == HS_KIND(LOAD)) {
        hs_begin_upload(node, command);
    } else if (command->kind == HS_KIND(ASSIGN)) {
        hs_assign(node, command->assignments);
    }
}

void hs_adopt_command(hs_node *node, hs_span bytes, uint32_t number, uint32_t hops,
                      const hs_face *from) {
    node->command = (hs_command){
        .number = number, .hops = hops, .is_root = from == NULL, .size = (uint8_t)bytes.size};
    memcpy(node->command.bytes, bytes.start, bytes.size);
    node->upload.want = 0;
    if (from != NULL) {
        node->queue.offered = 0;
    }
    for (HS_EACH_FACE(face, node)) {
        face->link.posts.brought_command = face == from;
        face->link.posts.batch_bytes = 0;
    }

    hexswarm_face_Command command = {0};
    if (!hs_decode(hexswarm_face_Command_fields, &command, bytes) ||
        command.state.size > HS_STATE_BYTES || command.assignments.size > HS_ASSIGNMENTS_BYTES) {
        return; // It is passed on, like one of an unknown kind.
    }
    node->command.is_probe = command.kind == HS_KIND(PROBE);
    if (command.kind == HS_KIND(START) || command.kind == HS_KIND(POLL) || node->command.is_probe) {
        start(node, command.begin);
        node->command.owes_page = command.kind != HS_KIND(START) && node->particle.has_started;
    } else if (!node->particle.has_started) {
        prepare(node, &command);
    }
}

void hs_answer_command(hs_node *node) {
    hs_command *command = &node->command;
    if (command->owes_wiring) {
        hs_answer_survey(node);
    } else if (command->owes_page) {
        hs_answer_poll(node);
    } else if (command->owes_receipt) {
        const hexswarm_face_Report receipt = {.module = node->board->id,
                                              .command_number = command->number,
                                              .refusal = command->refusal};
        command->owes_receipt = !hs_queue_report(node, &receipt);
    }
}
