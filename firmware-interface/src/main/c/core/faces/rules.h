// The rules of docs/faces.md: a file for each section, in the page's order.
//
// Receiving only changes what a node knows. Each poll then acts on that, and sends what is due.
#ifndef HS_FACES_RULES_H
#define HS_FACES_RULES_H

#include "../module.h"

#define HS_CAUSE(name) hexswarm_face_Stop_Cause_CAUSE_##name
#define HS_KIND(name) hexswarm_face_Command_Kind_KIND_##name
#define HS_POSE(name) hexswarm_face_Pose_POSE_##name
#define HS_MILLIS(millis) ((hs_instant)(millis)*HS_TICKS_PER_MS)

// The head of a `for`, with or without `const` before it.
#define HS_EACH_FACE(face, node)                                                                   \
    hs_face *face = (node)->faces;                                                                 \
    face < (node)->faces + HS_FACE_COUNT;                                                          \
    face++

// clock.c

#define HS_BYTE_TICKS_AT_ONE_BAUD UINT32_C(100000)

void hs_read_time(hs_node *node);
// If it is not, the next poll is asked for no later than then.
bool hs_is_due(hs_node *node, hs_instant instant);
void hs_poll_again(hs_node *node);
void hs_push_clock(hs_node *node, uint64_t value);
void hs_hear_clock(hs_node *node, uint32_t value, const hs_frame *frame);

// frames.c

enum { HS_NUMBER_MASK = 0x7FFF, HS_POST_KEY_BIT = 2, HS_REPEAT_MS = 100 };

// How far the count that a header's number stands for is above the one held.
int32_t hs_number_lead(uint16_t number, uint32_t held);
bool hs_parse(const hs_frame *frame, const hs_field *fields, void *message);
void hs_take_frame(hs_node *node, hs_face *face, const hs_frame *frame);
// For a frame of the link that is not to be ignored.
void hs_hear_link(hs_node *node, hs_face *face);
bool hs_is_repeat_due(hs_node *node, const hs_face *face, const hs_repeat *repeat);
// Sends a message under the frame's header. With a `repeat` it wants an answer.
void hs_send(hs_node *node, hs_face *face, hs_frame frame, const hs_field *fields,
             const void *message, hs_repeat *repeat);
void hs_send_all_due(hs_node *node, hs_face *face);

// links.c

// Makes it unlinked: folded, empty or open.
void hs_reset_face(hs_node *node, hs_face *face, hs_face_status status);
void hs_link_face(hs_node *node, hs_face *face, const hexswarm_face_Greeting *greeting);
// The epoch of the replies to its greetings.
uint32_t hs_reply_key_in(const hs_node *node, const hs_face *face);
bool hs_has_unknown_face(const hs_node *node);
void hs_feel(hs_node *node);
void hs_join(hs_node *node, uint32_t session, uint32_t clock);

// greetings.c

void hs_take_greeting(hs_node *node, hs_face *face, const hs_frame *frame);
void hs_take_reply(hs_node *node, hs_face *face, const hs_frame *frame);
bool hs_is_greeting_due(hs_node *node, const hs_face *face);
void hs_send_greeting(hs_node *node, hs_face *face);

// notices.c

// Returns the notice's number.
uint32_t hs_change_notice(hs_face *face);
void hs_change_all_notices(hs_node *node);
void hs_begin_notice(const hs_node *node, hs_face *face);
void hs_set_state(hs_node *node, const uint8_t *state);
void hs_take_notice(hs_node *node, hs_face *face, const hs_frame *frame);
// For one that came in the reply to a greeting.
void hs_offer_notice(hs_node *node, hs_face *face, const hs_frame *frame,
                     const hexswarm_face_Notice *notice);
// Apart from any acknowledgement that is owed.
bool hs_is_own_notice_due(hs_node *node, const hs_face *face);
// Fills in the notice as it stands, to be sent now, and returns its header. It points into `patch`.
hs_frame hs_say_notice(const hs_node *node, hs_face *face, hexswarm_face_Notice *notice,
                       uint8_t *patch);
bool hs_is_notice_due(hs_node *node, const hs_face *face);
void hs_send_notice(hs_node *node, hs_face *face);

// patch.c

// A bit for each byte in which two states differ.
uint32_t hs_differing_bytes(const uint8_t *a, const uint8_t *b, size_t size);
// Writes a patch that sets those bytes as they are in the state, and returns its size.
uint8_t hs_make_patch(const uint8_t *state, uint32_t bytes, uint8_t *patch);
// False if the patch is too long, is cut short or leaves the state, which may be partly patched.
bool hs_apply_patch(uint8_t *state, size_t size, hs_span patch);

// locks.c

void hs_lend(hs_node *node);
void hs_recall_all(hs_node *node);
void hs_ask(hs_node *node);
void hs_withdraw(hs_node *node);
void hs_give_up_ticket(hs_node *node);
bool hs_is_lent(const hs_node *node);
bool hs_holds_all_locks(const hs_node *node);

// run.c

hs_face *hs_face_of_edge(hs_node *node, unsigned edge);
// Brings the node's run up to date. False if there is no view yet, as while a face is unknown.
bool hs_run_program(hs_node *node);
void hs_show_light(hs_node *node);

// steps.c

void hs_lend_and_act(hs_node *node);

// moves.c

hs_half_move hs_put_out(const hs_node *node, uint8_t port, bool handover);
hs_half_move hs_fold(unsigned half, bool handover);
void hs_decide_move(hs_node *node, hs_half_move move);
void hs_obey_handover(hs_node *node, const hs_face *face);
void hs_take_claim(hs_node *node);
bool hs_needs_acknowledgement(const hs_node *node, const hs_face *face);
void hs_start_motors_if_flushed(hs_node *node);
void hs_watch_motors(hs_node *node);

// posts.c

void hs_note_command(hs_node *node, hs_face *face, uint32_t number, uint32_t hops);
void hs_take_post(hs_node *node, hs_face *face, const hs_frame *frame);
hs_post hs_due_request(hs_node *node, hs_face *face);
void hs_send_request(hs_node *node, hs_face *face);
void hs_send_reply(hs_node *node, hs_face *face);

// reports.c

// Takes the first item off a list. False at its end, or where its lengths do not add up.
bool hs_take_item(hs_span *list, hs_span *item);
// Both are false if there is no room.
bool hs_queue_report(hs_node *node, const hexswarm_face_Report *report);
bool hs_accept_reports(hs_node *node, hs_span list);
// As many whole reports from the front of the queue as fit.
hs_span hs_front_reports(const hs_node *node, size_t most_bytes);
void hs_drop_reports(hs_node *node, uint32_t bytes);
void hs_put_batch_out(hs_node *node);

// commands.c

enum { HS_SURVEY_NUMBER = 1 };

// From a face, or from the cable if that is NULL.
void hs_adopt_command(hs_node *node, hs_span bytes, uint32_t number, uint32_t hops,
                      const hs_face *from);
void hs_answer_command(hs_node *node);

// survey.c

void hs_answer_survey(hs_node *node);

// upload.c

void hs_begin_upload(hs_node *node, const hexswarm_face_Command *command);
void hs_take_chunk(hs_node *node, uint32_t want, hs_span chunk);
// Empty unless the image of the last LOAD is installed, and has that chunk.
hs_span hs_chunk_for(const hs_node *node, uint32_t want);
bool hs_has_image(const hs_node *node);
void hs_assign(hs_node *node, hs_span assignments);

// log.c

void hs_begin_log(hs_node *node);
// Logs the node's run as a step.
void hs_log_step(hs_node *node);
bool hs_close_page(hs_node *node, uint32_t command_number, hexswarm_face_Activity activity);

// activity.c

void hs_watch_rest(hs_node *node);
void hs_answer_poll(hs_node *node);

// stops.c

void hs_stop(hs_node *node, hexswarm_face_Stop_Cause cause, uint64_t culprit);
void hs_adopt_stop(hs_node *node, const hexswarm_face_Stop *stop);
// For the neighbour on a face that is about to lose its link.
void hs_stop_unless_it_moved(hs_node *node, const hs_face *face, hexswarm_face_Stop_Cause cause);
bool hs_has_given_up(const hs_node *node, const hs_face *face);
void hs_watch_silence(hs_node *node, const hs_face *face);
void hs_watch_counts(hs_node *node);

static inline bool hs_is_stopped(const hs_node *node) {
    return node->stop.cause != HS_CAUSE(NONE);
}

static inline bool hs_is_running(const hs_node *node) {
    return node->particle.has_started && !hs_is_stopped(node);
}

static inline bool hs_are_motors_still(const hs_node *node) {
    return node->mover.phase != HS_MOVING && !hs_motors_are_moving(&node->module->motors);
}

static inline bool hs_has_claim(const hs_node *node) {
    return node->pose.other == HS_OTHER_CLAIM;
}

static inline bool hs_is_linked(const hs_face *face) {
    return face->status == HS_LINKED || face->status == HS_PEER;
}

static inline bool hs_is_acknowledged(const hs_face *face) {
    return face->link.notice.acknowledged == face->link.notice.number;
}

static inline hs_face *hs_face_at(hs_node *node, unsigned half, unsigned port) {
    return &node->faces[HS_PORTS * half + port];
}

static inline uint8_t hs_opposite(uint8_t port) {
    return hs_port(port + HS_PORTS / 2);
}

static inline hs_span hs_span_of(const uint8_t *start, size_t size) {
    return (hs_span){.start = start, .size = size};
}

#endif
