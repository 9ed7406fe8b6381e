// Any bytes, as the life of a module with faces: events of a kind, a face, a length and a body.
// Frames get a sound check and their link's key, so that their bodies reach the protocol. Some
// events are neighbours who play along, so that the module gets to step and move.
#include "check.h"
#include "face_rig.h"
#include "faces/rules.h"

enum {
    GREETING,
    NOTICE,
    POST,
    NOISE,
    CABLE,
    COMMAND,
    TIME,
    CONTACT,
    ARRIVAL,
    ORDER,
    GRANTS,
    RESET,
    KINDS
};
enum { EVENT_HEADER_BYTES = 3 };

// The body's first byte has the reply bit, and how far each number is from the expected one.
static void send_frame(face_rig *r, uint8_t face, uint32_t epoch, const uint8_t *body,
                       size_t size) {
    if (size > 0) {
        face_rig_send(r, face,
                      (hs_frame){.epoch = epoch,
                                 .is_reply = body[0] & 1,
                                 .sequence = (uint16_t)(((body[0] >> 1 & 7) ^ 4) - 4),
                                 .address = (uint16_t) - (body[0] >> 4) & HS_NUMBER_MASK,
                                 .body = body + 1,
                                 .body_size = size - 1});
    }
}

static void pass_time(face_rig *r, uint32_t ticks) {
    r->ticks += ticks;
    face_rig_poll(r);
}

// A neighbour takes the module's lock, and writes its state.
static void order(face_rig *r, uint8_t face, uint8_t byte) {
    const uint8_t write[] = {1, byte % 64};
    int32_t pose = r->rig.module.node.faces[face].link.peer.pose;
    face_rig_notify(r, face, &(hexswarm_face_Notice){.ask = 1, .pose = pose});
    face_rig_poll(r);
    face_rig_notify(r, face,
                    &(hexswarm_face_Notice){.pose = pose,
                                            .write = hs_span_of(write, sizeof write),
                                            .handover = byte >> 7,
                                            .moving = byte >> 7});
}

static void grant_all(face_rig *r) {
    for (int round = 0; round < 3; round++) {
        for (const HS_EACH_FACE(face, &r->rig.module.node)) {
            const hs_peer *peer = &face->link.peer;
            if (hs_is_linked(face)) {
                face_rig_notify(r, face->index,
                                &(hexswarm_face_Notice){
                                    .grant = 1, .pose = peer->pose, .moving = peer->is_moving});
            }
        }
        pass_time(r, 250);
    }
}

static void happen(face_rig *r, unsigned kind, uint8_t face, const uint8_t *body, size_t size) {
    const hs_node *node = &r->rig.module.node;
    uint32_t key = node->faces[face].link.key_in;
    uint8_t first = size > 0 ? body[0] : 0;
    switch (kind) {
    case GREETING: // or, by a bit that the fuzzer controls, the reply to one
        send_frame(r, face, first & 2 ? hs_reply_key_in(node, &node->faces[face]) : 0, body, size);
        break;
    case NOTICE:
    case POST:
        send_frame(r, face, kind == NOTICE ? key : key ^ HS_POST_KEY_BIT, body, size);
        break;
    case NOISE:
        hs_module_receive_face(&r->rig.module, face, body, size);
        break;
    case CABLE:
        face_rig_ask_by_cable(r, body, size);
        break;
    case COMMAND:
        face_rig_command(r, body, size, face % 2 == 1);
        break;
    case TIME:
        r->rig.motion = (hs_motion)(face % (HS_BOUNCED + 1));
        for (size_t i = 0; i < size; i++) {
            pass_time(r, (uint32_t)body[i] * body[i] * body[i]);
        }
        break;
    case CONTACT:
        r->contacts ^= (uint16_t)(1 << face);
        break;
    case ARRIVAL:
        face_rig_greet(r, face);
        break;
    case ORDER:
        order(r, face, first);
        break;
    case GRANTS:
        grant_all(r);
        break;
    default:
        rig_reset(&r->rig);
    }
}

static void check_locks(const hs_node *node) {
    const hs_link *borrower = NULL;
    for (const HS_EACH_FACE(face, node)) {
        if (face->link.lent_for != 0) {
            CHECK(node->mover.phase != HS_MOVING);
            CHECK(borrower == NULL || borrower->id == face->link.id);
            borrower = &face->link;
        }
    }
}

static void check_queue(const hs_node *node) {
    uint32_t promised = node->queue.offered;
    for (const HS_EACH_FACE(face, node)) {
        CHECK(promised == 0 || face->link.posts.batch_bytes == 0);
        promised += face->link.posts.batch_bytes;
    }
    CHECK(node->queue.size <= HS_LEAST_LOG_BYTES);
    CHECK(hs_front_reports(node, HS_LEAST_LOG_BYTES).size == node->queue.size);
    CHECK(hs_front_reports(node, promised).size == promised);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static face_rig r;
    static face_rig prepared; // its pointers lead into `r`
    if (prepared.rig.board.context == NULL) {
        face_rig_build(&r);
        prepared = r;
    }
    r = prepared;
    while (size >= EVENT_HEADER_BYTES && size - EVENT_HEADER_BYTES >= data[2]) {
        happen(&r, data[0] % KINDS, data[1] % HS_FACE_COUNT, data + EVENT_HEADER_BYTES, data[2]);
        face_rig_poll(&r);
        CHECK(r.rig.are_motors_on == (r.rig.module.node.mover.phase == HS_MOVING));
        check_locks(&r.rig.module.node);
        check_queue(&r.rig.module.node);
        size -= EVENT_HEADER_BYTES + data[2];
        data += EVENT_HEADER_BYTES + data[2];
    }
    return 0;
}
