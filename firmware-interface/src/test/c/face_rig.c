#include "face_rig.h"

#include "check.h"
#include "code.h"
#include "faces/rules.h"

enum { SESSION = 7, FIRST_NEIGHBOR = 3, BODY_BYTES = HS_REQUEST_BYTES - HS_FRAME_OVERHEAD };

static uint32_t ticks(void *context) {
    return ((const face_rig *)context)->ticks;
}

static void send(void *context, uint8_t face, const uint8_t *bytes, size_t size) {
    const face_rig *r = context;
    CHECK(r->is_polling && (r->halves >> face / HS_PORTS & 1));
    CHECK(size > HS_FRAME_OVERHEAD && size <= HS_FACE_SEND_BYTES);
    CHECK(memchr(bytes + 1, 0, size - 1) == bytes + size - 1);
}

static uint16_t contacts(void *context) {
    const face_rig *r = context;
    CHECK(r->rig.module.node.mover.phase != HS_MOVING);
    return r->contacts;
}

static uint8_t unfolded_halves(void *context) {
    return ((const face_rig *)context)->halves;
}

static void start_move(void *context, uint8_t half, bool out, uint8_t port, bool handover) {
    face_rig *r = context;
    CHECK(!r->rig.are_motors_on && half < 2 && port < HS_PORTS);
    CHECK(r->halves == (out ? 2 >> half : 3));
    r->move = (hs_half_move){half, out, port, handover};
    r->rig.are_motors_on = true;
    r->rig.motion = HS_RUNNING;
}

static hs_motion motion(void *context) {
    face_rig *r = context;
    CHECK(r->rig.are_motors_on);
    if (r->rig.motion == HS_DONE) {
        r->halves ^= (uint8_t)(1 << r->move.half);
    }
    r->rig.are_motors_on = r->rig.motion == HS_RUNNING || r->rig.motion == HS_FAILED;
    return r->rig.motion;
}

static void stepped(void *context, uint32_t stamp, uint32_t check) {
    const hs_node *node = &((const face_rig *)context)->rig.module.node;
    CHECK(hs_is_running(node) && node->mover.phase == HS_STILL && hs_holds_all_locks(node));
    CHECK(stamp == node->time.latest && check == node->log.check);
}

static hs_span encode(const hs_field *fields, const void *message, uint8_t *room) {
    size_t size = hs_encode(fields, message, room, BODY_BYTES);
    return hs_span_of(room, size < BODY_BYTES ? size : BODY_BYTES);
}

void face_rig_send(face_rig *r, uint8_t face, hs_frame frame) {
    const hs_link *link = &r->rig.module.node.faces[face].link;
    if (frame.epoch != 0) {
        bool is_notice = frame.epoch == link->key_in;
        frame.sequence += is_notice ? link->peer.number : link->posts.accepted_batch;
        frame.address += (uint16_t)(is_notice ? link->notice.number : link->posts.batch_number);
        frame.address &= HS_NUMBER_MASK;
    }
    uint8_t line[HS_ENCODED_BYTES];
    hs_module_receive_face(&r->rig.module, face, line, hs_frame_encode(&frame, line));
}

static void send_message(face_rig *r, uint8_t face, uint32_t epoch, const hs_field *fields,
                         const void *message) {
    uint8_t room[BODY_BYTES];
    hs_span body = encode(fields, message, room);
    face_rig_send(
        r, face,
        (hs_frame){
            .epoch = epoch, .sequence = epoch != 0, .body = body.start, .body_size = body.size});
}

void face_rig_greet(face_rig *r, uint8_t face) {
    const hexswarm_face_Greeting greeting = {
        .module = FIRST_NEIGHBOR + 10U * face, .session = SESSION, .contact = 1};
    r->contacts |= (uint16_t)(1 << face);
    send_message(r, face, 0, hexswarm_face_Greeting_fields, &greeting);
}

void face_rig_notify(face_rig *r, uint8_t face, const hexswarm_face_Notice *notice) {
    uint32_t key = r->rig.module.node.faces[face].link.key_in;
    send_message(r, face, key, hexswarm_face_Notice_fields, notice);
}

void face_rig_ask_by_cable(face_rig *r, const uint8_t *request, size_t size) {
    uint8_t room[BODY_BYTES];
    const hexswarm_Request outer = {.which_action = hexswarm_Request_swarm_tag,
                                    .action.swarm = hs_span_of(request, size)};
    hs_span body = encode(hexswarm_Request_fields, &outer, room);
    rig_send(&r->rig, true, body.start, body.size);
}

void face_rig_command(face_rig *r, const uint8_t *command, size_t size, bool by_cable) {
    const hs_node *node = &r->rig.module.node;
    uint32_t number = node->command.number + 1;
    if (by_cable) {
        uint8_t room[BODY_BYTES];
        const hexswarm_face_SwarmRequest request = {.session = node->session,
                                                    .command_number = number,
                                                    .command = hs_span_of(command, size)};
        hs_span bytes = encode(hexswarm_face_SwarmRequest_fields, &request, room);
        face_rig_ask_by_cable(r, bytes.start, bytes.size);
    } else {
        const hexswarm_face_Post post = {.command_number = number,
                                         .command = hs_span_of(command, size)};
        uint32_t key = node->faces[0].link.key_in ^ HS_POST_KEY_BIT;
        send_message(r, 0, key, hexswarm_face_Post_fields, &post);
    }
}

void face_rig_poll(face_rig *r) {
    r->is_polling = true;
    uint32_t wait = hs_module_poll_faces(&r->rig.module);
    r->is_polling = false;
    CHECK(wait >= 1 && wait <= HS_NEVER);
}

// It makes the move that its state names, and then hands that state to any neighbour at port 0.
static void upload_mover(rig *r) {
    // clang-format off
    enum { LIGHT_BYTES = HS_HEADER_BYTES + 3, CASE_BYTES = 19 };
#define OWN(at, width) HS_CONST, 0, HS_LOAD, at, width
#define CASE(kind) OWN(3, 3), HS_CONST, kind, HS_IF_NE, CASE_BYTES * (kind), 0, HS_CONST, 0, OWN(0, 3), HS_MOVE, kind
    enum { CASES_BYTES = 5 * CASE_BYTES, BODY = CASES_BYTES + 33 };
    const uint8_t code[] = {
        0, 0, 1, 1, 3, 0, HS_CONST, 1, HS_RETURN,
        0, 0, 0, 2, BODY, 0,
        CASE(HS_EXPAND), CASE(HS_CONTRACT_TO_HEAD), CASE(HS_CONTRACT_TO_TAIL), CASE(HS_PUSH), CASE(HS_PULL),
        HS_CONST, 0, HS_CONST, 0, HS_OCCUPIED, 0, HS_IF_ZERO, CASES_BYTES + 24, 0,
        HS_CONST, 0, HS_CONST, 0, HS_NEIGHBOR, 0, OWN(0, 8), HS_STORE, 0, 255, 0,
        HS_CONST, 0, HS_CONST, 0, HS_STORE, 0, 255, 0, HS_RETURN,
    };
    // clang-format on
    const uint8_t state[1] = {0};
    const hexswarm_Image image = {.machine_version = 1,
                                  .state_bits = 8,
                                  .initial_state = hs_span_of(state, sizeof state),
                                  .step_budget = 1000,
                                  .activate = LIGHT_BYTES,
                                  .code = hs_span_of(code, sizeof code)};
    uint8_t bytes[2 * HS_CHUNK_BYTES];
    rig_upload(r, bytes, hs_encode(hexswarm_Image_fields, &image, bytes, sizeof bytes));
}

static void command(face_rig *r, const hexswarm_face_Command *message) {
    uint8_t room[BODY_BYTES];
    hs_span bytes = encode(hexswarm_face_Command_fields, message, room);
    face_rig_command(r, bytes.start, bytes.size, false);
    face_rig_poll(r);
}

static void start(face_rig *r) {
    const hs_label *image = &r->rig.module.loader.installed;
    const uint8_t state[1] = {0};
    uint8_t list[1 + BODY_BYTES];
    const hexswarm_face_Assignment own = {.module = r->rig.board.id, .address = 1};
    list[0] = (uint8_t)encode(hexswarm_face_Assignment_fields, &own, list + 1).size;
    command(r, &(hexswarm_face_Command){.kind = HS_KIND(LOAD),
                                        .hash = image->hash,
                                        .size = image->size,
                                        .state = hs_span_of(state, sizeof state)});
    command(r, &(hexswarm_face_Command){.kind = HS_KIND(ASSIGN),
                                        .assignments = hs_span_of(list, 1U + list[0])});
    command(r, &(hexswarm_face_Command){.kind = HS_KIND(START)});
}

void face_rig_build(face_rig *r) {
    memset(r, 0, sizeof *r);
    rig_build(&r->rig);
    r->halves = 1;
    r->ticks = UINT32_MAX - 1000; // to wrap soon
    r->faces = (hs_faces){
        .ticks = ticks,
        .send = send,
        .baud = 115200,
        .log = r->log,
        .log_bytes = sizeof r->log,
        .contacts = contacts,
        .settle_ms = 20,
        .unfolded_halves = unfolded_halves,
        .start_move = start_move,
        .stepped = stepped,
    };
    r->rig.board.faces = &r->faces;
    r->rig.board.motion = motion;
    rig_reset(&r->rig);
    upload_mover(&r->rig);
    face_rig_greet(r, 0);
    face_rig_greet(r, 1);
    start(r);
    CHECK(hs_is_running(&r->rig.module.node));
}
