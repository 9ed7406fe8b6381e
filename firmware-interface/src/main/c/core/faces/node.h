// All that a module keeps to talk through its faces. The words are those of docs/faces.md.
#ifndef HS_FACES_NODE_H
#define HS_FACES_NODE_H

#include "../activation.h"
#include "../board.h"
#include "../frame.h"
#include "../hexswarm/face.pb.h"

// The sizes that face.proto and wire.proto state.
enum {
    HS_STATE_PATCH_BYTES = 40,
    HS_COMMAND_BYTES = 120,
    HS_ASSIGNMENTS_BYTES = 116,
    HS_BATCH_BYTES = 128,
    HS_ENTRIES_BYTES = 88,
    HS_SWARM_REQUEST_BYTES = 144,
    HS_SWARM_REPLY_BYTES = 304,
};

// The board's ticks since boot, widened so that no timer has to allow for wrapping.
typedef uint64_t hs_instant;

typedef struct {
    hs_instant now;
    hs_instant next_due; // the earliest that this poll has found not yet due
    uint32_t ticks;      // as last read
    uint32_t clock;
    uint32_t latest;
} hs_time;

// When one kind of message is next sent on one face. All zero is new content, due at once.
typedef struct {
    hs_instant due;
    uint8_t sendings; // counted only as far as it matters
} hs_repeat;

// Our notice on a link. Each `_number` is the one at which that part last changed.
typedef struct {
    uint32_t number;
    bool is_sent; // under that number
    uint32_t acknowledged;
    hs_repeat repeat;
    bool asks;
    uint32_t ask_number;
    bool grants;
    uint32_t recall_number;
    uint32_t changed_bytes; // a bit for each byte of the state
    uint32_t state_number;
    uint32_t step_number;
    uint32_t move_end_number;
    uint8_t write[HS_STATE_PATCH_BYTES];
    uint8_t write_size;
    bool handover;
    uint32_t order_number;
} hs_notice;

// What the notices that we accepted on a link have said.
typedef struct {
    uint16_t number; // as in a header
    uint32_t ask;
    uint8_t pose;
    bool is_moving;
    uint8_t state[HS_MAX_STATE_BYTES];
    bool awaits_acknowledgement;
    hs_instant acknowledgement_due;
} hs_peer;

// In the order of their precedence.
typedef enum { HS_POST_STOP, HS_POST_COMMAND, HS_POST_WANT, HS_POST_REPORTS, HS_NO_POST } hs_post;

typedef struct {
    // The neighbour's.
    uint32_t command_number;
    uint32_t hops;
    bool is_stopped;

    bool owes_reply;
    bool answers_reports;
    uint32_t reply_want;
    uint16_t accepted_batch;

    // The request that is being repeated, and the command, chunk or batch that it is about.
    hs_post request;
    uint32_t request_number;
    hs_repeat repeat;
    bool brought_command;
    uint16_t batch_number;
    uint8_t batch_bytes; // 0 unless the batch is out here
} hs_posts;

// All of this starts afresh with each link.
typedef struct {
    uint64_t id;
    uint8_t face;
    uint32_t contact;
    uint32_t key_out;
    uint32_t key_in;
    uint32_t reply_key_out;

    bool is_confirmed;
    bool owes_greeting; // to a module of an older session
    bool owes_reply;
    hs_repeat greeting;

    uint32_t unanswered; // frames sent since anything was heard
    hs_instant unanswered_since;

    hs_notice notice;
    hs_peer peer;
    bool is_granted;
    uint32_t lent_for; // a ticket, or 0
    hs_posts posts;
} hs_link;

// A face is unknown while it is open or merely linked.
typedef enum { HS_FOLDED, HS_EMPTY, HS_OPEN, HS_LINKED, HS_PEER } hs_face_status;

typedef struct {
    uint8_t index;
    hs_decoder decoder;
    hs_instant line_free;

    hs_face_status status;
    uint32_t contact;
    bool is_felt;
    bool was_greeted;     // in this session
    hs_instant last_sign; // of a neighbour
    hs_link link;
} hs_face;

typedef enum { HS_OTHER_FOLDED, HS_OTHER_CLAIM, HS_OTHER_TAIL } hs_other_half;

typedef struct {
    uint8_t home;
    hs_other_half other;
    uint8_t other_port; // from the home to the other half, while that is out
} hs_pose;

typedef enum { HS_STILL, HS_LEAVING, HS_MOVING } hs_phase;

// As hs_faces' `start_move` takes it.
typedef struct {
    uint8_t half;
    bool out;
    uint8_t port;
    bool handover;
} hs_half_move;

typedef struct {
    hs_phase phase;
    hs_half_move move;
    hs_instant deadline;
    hs_instant is_new_until; // in a cell that it entered by a handover
    uint8_t doublings;       // of the wait after a bounce
    bool has_failed;
} hs_mover;

typedef struct {
    uint32_t ticket; // 0 for none
    uint32_t greatest_ticket;
    bool is_asking;
    bool has_retracted;
    hs_instant next_step;
    hs_instant wait_end; // after the start or a bounce; until then it only lends
} hs_locks;

typedef struct {
    bool is_armed;
    bool has_started;
    uint32_t address;
    uint8_t state_bytes;
    uint8_t state[HS_MAX_STATE_BYTES];
    hs_stream stream;
    uint16_t objects; // a bit for each face
} hs_own_particle;

// The program's last run.
typedef struct {
    bool is_current; // the view has not changed since
    bool has_trapped;
    bool is_idle;
    hs_neighborhood around;
    hs_activation activation;
} hs_run;

typedef struct {
    uint32_t number;
    uint32_t hops;
    bool is_root;
    uint8_t bytes[HS_COMMAND_BYTES];
    uint8_t size;
    bool is_held_back; // a LOAD whose image is not installed

    // The answers that have yet to be made.
    bool owes_capabilities;
    bool owes_wiring;
    hs_instant listening_end;
    bool owes_receipt;
    hexswarm_Refusal refusal;
    bool owes_page;
    bool is_probe; // so the page is not sent if the module rests
} hs_command;

// The last LOAD.
typedef struct {
    hexswarm_Load load;
    uint8_t state[HS_MAX_STATE_BYTES];
    size_t state_size;
    uint32_t want; // as in a post
    bool has_succeeded;
} hs_upload;

// A list of reports at the start of the board's `log`.
typedef struct {
    uint32_t size;
    uint32_t offered; // to the cable, from the front
    bool is_awaited;  // it has had an answer, or another module's report, since it was last empty
    hs_instant awaited_since;
} hs_queue;

typedef struct {
    uint32_t check;
    uint32_t last_stamp;
    uint32_t steps;
    uint32_t unlogged;
    uint8_t entries[HS_ENTRIES_BYTES];
    uint8_t entries_size;
    uint32_t rested_since; // the number of the POLL or PROBE that it answered; 0 after a break
} hs_log;

typedef struct {
    struct hs_module *module;
    const hs_board *board;
    hs_time time;
    hs_pose pose;
    hs_face faces[HS_FACE_COUNT];

    // Joining a session forgets all from here on.
    uint32_t session;
    hexswarm_face_Stop stop;
    hs_command command;
    hs_upload upload;
    hs_queue queue;
    hs_own_particle particle;
    hs_run run;
    hs_locks locks;
    hs_mover mover;
    hs_log log;
} hs_node;

#endif
