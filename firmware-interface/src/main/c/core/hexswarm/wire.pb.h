// Made from hexswarm/wire.proto by scripts/generate-messages. Do not edit.
// clang-format off
#ifndef HEXSWARM_WIRE_PB_H
#define HEXSWARM_WIRE_PB_H

#include "../build_settings.h"
#include "../codec.h"
#include "image.pb.h"

typedef enum {
    hexswarm_HaltCause_HALT_NONE = 0,
    hexswarm_HaltCause_HALT_ORDERED = 1,
    hexswarm_HaltCause_HALT_JAMMED = 2,
    hexswarm_HaltCause_HALT_WATCHDOG = 3,
    hexswarm_HaltCause_HALT_RESET_IN_MOVE = 4,
} hexswarm_HaltCause;
#define _hexswarm_HaltCause_MIN ((hexswarm_HaltCause)0)
#define _hexswarm_HaltCause_MAX ((hexswarm_HaltCause)4)
#define _hexswarm_HaltCause_ARRAYSIZE (4 + 1)

typedef enum {
    hexswarm_Refusal_REFUSAL_NONE = 0,
    hexswarm_Refusal_REFUSAL_BAD_REQUEST = 1,
    hexswarm_Refusal_REFUSAL_HALTED = 2,
    hexswarm_Refusal_REFUSAL_MOVING = 3,
    hexswarm_Refusal_REFUSAL_NO_PROGRAM = 4,
    hexswarm_Refusal_REFUSAL_TOO_BIG = 5,
    hexswarm_Refusal_REFUSAL_WRONG_HASH = 6,
    hexswarm_Refusal_REFUSAL_MALFORMED_IMAGE = 7,
    hexswarm_Refusal_REFUSAL_WRONG_COUNTER = 8,
    hexswarm_Refusal_REFUSAL_NOT_PROPOSED = 9,
    hexswarm_Refusal_REFUSAL_AUTONOMOUS = 10,
} hexswarm_Refusal;
#define _hexswarm_Refusal_MIN ((hexswarm_Refusal)0)
#define _hexswarm_Refusal_MAX ((hexswarm_Refusal)10)
#define _hexswarm_Refusal_ARRAYSIZE (10 + 1)

typedef struct {
    uint32_t move;
    uint32_t counter;
    bool partner;
} hexswarm_Commit;
#define hexswarm_Commit_most_bytes 14 // encoded, less what its spans hold
extern const hs_field hexswarm_Commit_fields[] HS_ROM;

typedef struct {
    uint64_t hash;
    uint32_t size;
} hexswarm_Load;
#define hexswarm_Load_most_bytes 15 // encoded, less what its spans hold
extern const hs_field hexswarm_Load_fields[] HS_ROM;

typedef struct {
    uint32_t counter;
} hexswarm_Clear;
#define hexswarm_Clear_most_bytes 6 // encoded, less what its spans hold
extern const hs_field hexswarm_Clear_fields[] HS_ROM;

typedef struct {
    uint64_t prefix;
    uint32_t prefix_bits;
    uint32_t except_epoch;
} hexswarm_Discover;
#define hexswarm_Discover_most_bytes 22 // encoded, less what its spans hold
extern const hs_field hexswarm_Discover_fields[] HS_ROM;

typedef struct {
    uint32_t address;
    uint32_t epoch;
    uint32_t watchdog_ms;
} hexswarm_Attach;
#define hexswarm_Attach_most_bytes 17 // encoded, less what its spans hold
extern const hs_field hexswarm_Attach_fields[] HS_ROM;

typedef struct {
    uint64_t hash;
    uint32_t index;
    hs_span data;
} hexswarm_Chunk;
#define hexswarm_Chunk_most_bytes 21 // encoded, less what its spans hold
extern const hs_field hexswarm_Chunk_fields[] HS_ROM;

typedef struct {
    char nothing;
} hexswarm_Halt;
#define hexswarm_Halt_most_bytes 0 // encoded, less what its spans hold
extern const hs_field hexswarm_Halt_fields[] HS_ROM;

typedef struct {
    uint32_t duration_ms;
} hexswarm_Blink;
#define hexswarm_Blink_most_bytes 6 // encoded, less what its spans hold
extern const hs_field hexswarm_Blink_fields[] HS_ROM;

typedef struct {
    uint8_t which_action; // a tag, or 0
    union {
        hs_span activate;
        hs_span relay;
        hexswarm_Commit commit;
        hexswarm_Load load;
        hexswarm_Clear clear;
        hexswarm_Discover discover;
        hexswarm_Attach attach;
        hexswarm_Chunk chunk;
        hexswarm_Halt halt;
        hexswarm_Blink blink;
#if HS_FACES
        hs_span swarm;
#endif
    } action;
    uint64_t module;
} hexswarm_Request;
#define hexswarm_Request_activate_tag 1
#define hexswarm_Request_relay_tag 2
#define hexswarm_Request_commit_tag 3
#define hexswarm_Request_load_tag 4
#define hexswarm_Request_clear_tag 5
#define hexswarm_Request_discover_tag 6
#define hexswarm_Request_attach_tag 7
#define hexswarm_Request_chunk_tag 8
#define hexswarm_Request_halt_tag 9
#define hexswarm_Request_blink_tag 10
#define hexswarm_Request_swarm_tag 12
#define hexswarm_Request_most_bytes (HS_FACES ? 152 : 146) // encoded, less what its spans hold
extern const hs_field hexswarm_Request_fields[] HS_ROM;

typedef struct {
    hs_span board;
    uint32_t machine_version;
    uint32_t max_image_bytes;
    uint32_t max_state_bits;
    bool keeps_program;
    bool keeps_counter;
    bool sensors;
    bool motors;
    bool light;
    uint32_t move_ms;
    uint32_t newest_machine_version;
    uint32_t max_stack_words;
    uint32_t max_body_bytes;
    uint64_t built_in_hash;
    bool fixed_program;
#if HS_FACES
    uint32_t log_bytes;
#endif
#if HS_FACES
    bool feels_contact;
#endif
#if HS_FACES
    bool feels_objects;
#endif
    bool short_frames;
} hexswarm_Capabilities;
#define hexswarm_Capabilities_most_bytes (HS_FACES ? 85 : 72) // encoded, less what its spans hold
extern const hs_field hexswarm_Capabilities_fields[] HS_ROM;

typedef struct {
    uint32_t protocol_version;
    uint64_t module;
    bool has_capabilities;
    hexswarm_Capabilities capabilities;
    uint32_t epoch;
    uint64_t image_hash;
    uint32_t move_counter;
} hexswarm_Hello;
#define hexswarm_Hello_most_bytes (HS_FACES ? 123 : 110) // encoded, less what its spans hold
extern const hs_field hexswarm_Hello_fields[] HS_ROM;

typedef struct {
    hs_span writes;
    uint32_t move;
    uint32_t disputed_edges;
    int32_t trap; // a hexswarm_Trap
    uint32_t trap_address;
    hs_span missing_chunks;
    bool has_hello;
    hexswarm_Hello hello;
#if HS_FACES
    hs_span swarm;
#endif
    bool moving;
    int32_t halt; // a hexswarm_HaltCause
    int32_t refusal; // a hexswarm_Refusal
} hexswarm_Reply;
#define hexswarm_Reply_most_bytes (HS_FACES ? 197 : 178) // encoded, less what its spans hold
extern const hs_field hexswarm_Reply_fields[] HS_ROM;

#endif
