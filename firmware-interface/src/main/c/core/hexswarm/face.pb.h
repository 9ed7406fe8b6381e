// Made from hexswarm/face.proto by scripts/generate-messages. Do not edit.
// clang-format off
#ifndef HEXSWARM_FACE_PB_H
#define HEXSWARM_FACE_PB_H

#include "../build_settings.h"
#include "../codec.h"
#include "wire.pb.h"

typedef enum {
    hexswarm_face_Pose_POSE_CONTRACTED = 0,
    hexswarm_face_Pose_POSE_HEAD = 1,
    hexswarm_face_Pose_POSE_TAIL = 2,
    hexswarm_face_Pose_POSE_CLAIMANT = 3,
    hexswarm_face_Pose_POSE_CLAIM = 4,
} hexswarm_face_Pose;
#define _hexswarm_face_Pose_MIN ((hexswarm_face_Pose)0)
#define _hexswarm_face_Pose_MAX ((hexswarm_face_Pose)4)
#define _hexswarm_face_Pose_ARRAYSIZE (4 + 1)

typedef enum {
    hexswarm_face_Activity_ACTIVITY_BUSY = 0,
    hexswarm_face_Activity_ACTIVITY_RESTING = 1,
    hexswarm_face_Activity_ACTIVITY_QUIET = 2,
    hexswarm_face_Activity_ACTIVITY_STOPPED = 3,
    hexswarm_face_Activity_ACTIVITY_STOPPED_ASTRAY = 4,
} hexswarm_face_Activity;
#define _hexswarm_face_Activity_MIN ((hexswarm_face_Activity)0)
#define _hexswarm_face_Activity_MAX ((hexswarm_face_Activity)4)
#define _hexswarm_face_Activity_ARRAYSIZE (4 + 1)

typedef enum {
    hexswarm_face_Stop_Cause_CAUSE_NONE = 0,
    hexswarm_face_Stop_Cause_CAUSE_ORDERED = 1,
    hexswarm_face_Stop_Cause_CAUSE_ENDED = 2,
    hexswarm_face_Stop_Cause_CAUSE_TRAPPED = 3,
    hexswarm_face_Stop_Cause_CAUSE_NO_MOTORS = 4,
    hexswarm_face_Stop_Cause_CAUSE_JAMMED = 5,
    hexswarm_face_Stop_Cause_CAUSE_UNARMED = 6,
    hexswarm_face_Stop_Cause_CAUSE_PULLED_OUT = 7,
    hexswarm_face_Stop_Cause_CAUSE_SILENT = 8,
    hexswarm_face_Stop_Cause_CAUSE_OTHER_SESSION = 9,
    hexswarm_face_Stop_Cause_CAUSE_TOO_LONG = 10,
} hexswarm_face_Stop_Cause;
#define _hexswarm_face_Stop_Cause_MIN ((hexswarm_face_Stop_Cause)0)
#define _hexswarm_face_Stop_Cause_MAX ((hexswarm_face_Stop_Cause)10)
#define _hexswarm_face_Stop_Cause_ARRAYSIZE (10 + 1)

typedef struct {
    int32_t cause; // a hexswarm_face_Stop_Cause
    uint64_t culprit;
    uint64_t witness;
} hexswarm_face_Stop;
#define hexswarm_face_Stop_most_bytes 29 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Stop_fields[] HS_ROM;

typedef struct {
    uint32_t ask;
    uint32_t grant;
    uint32_t clock;
    int32_t pose; // a hexswarm_face_Pose
    bool moving;
    hs_span state;
    hs_span write;
    bool handover;
} hexswarm_face_Notice;
#define hexswarm_face_Notice_most_bytes 45 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Notice_fields[] HS_ROM;

typedef struct {
    uint64_t module;
    uint32_t face;
    uint32_t session;
    uint32_t contact;
    uint32_t age;
    uint32_t command_number;
    uint32_t hops;
    bool has_stop;
    hexswarm_face_Stop stop;
    bool has_notice;
    hexswarm_face_Notice notice;
} hexswarm_face_Greeting;
#define hexswarm_face_Greeting_most_bytes 124 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Greeting_fields[] HS_ROM;

typedef struct {
    uint32_t command_number;
    uint32_t hops;
    bool stopped;
    bool has_stop;
    hexswarm_face_Stop stop;
    hs_span command;
    uint32_t want;
    hs_span reports;
    uint32_t clock;
    hs_span chunk;
} hexswarm_face_Post;
#define hexswarm_face_Post_most_bytes 76 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Post_fields[] HS_ROM;

typedef enum {
    hexswarm_face_Command_Kind_KIND_NONE = 0,
    hexswarm_face_Command_Kind_KIND_SURVEY = 1,
    hexswarm_face_Command_Kind_KIND_LOAD = 2,
    hexswarm_face_Command_Kind_KIND_ASSIGN = 3,
    hexswarm_face_Command_Kind_KIND_START = 4,
    hexswarm_face_Command_Kind_KIND_POLL = 5,
    hexswarm_face_Command_Kind_KIND_PROBE = 6,
} hexswarm_face_Command_Kind;
#define _hexswarm_face_Command_Kind_MIN ((hexswarm_face_Command_Kind)0)
#define _hexswarm_face_Command_Kind_MAX ((hexswarm_face_Command_Kind)6)
#define _hexswarm_face_Command_Kind_ARRAYSIZE (6 + 1)

typedef struct {
    int32_t kind; // a hexswarm_face_Command_Kind
    uint32_t listen_ms;
    uint64_t hash;
    uint32_t size;
    hs_span state;
    hs_span assignments;
    uint32_t begin;
} hexswarm_face_Command;
#define hexswarm_face_Command_most_bytes 50 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Command_fields[] HS_ROM;

typedef struct {
    uint64_t module;
    uint32_t address;
    hs_span state;
    uint32_t draw_key;
    uint32_t objects;
} hexswarm_face_Assignment;
#define hexswarm_face_Assignment_most_bytes 32 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Assignment_fields[] HS_ROM;

typedef struct {
    hs_span links;
    uint32_t silent_ports;
    uint32_t objects;
    bool expanded;
    bool root;
} hexswarm_face_Wiring;
#define hexswarm_face_Wiring_most_bytes 22 // encoded, less what its spans hold
extern const hs_field hexswarm_face_Wiring_fields[] HS_ROM;

typedef struct {
    uint32_t address;
    uint32_t steps;
    hs_span entries;
    uint32_t clock;
    uint32_t command_number;
    int32_t activity; // a hexswarm_face_Activity
    uint32_t unlogged;
    uint32_t check;
    uint64_t module;
    bool has_wiring;
    hexswarm_face_Wiring wiring;
    bool has_capabilities;
    hexswarm_Capabilities capabilities;
    int32_t refusal; // a hexswarm_Refusal
} hexswarm_face_Report;
#define hexswarm_face_Report_most_bytes (HS_FACES ? 185 : 172) // encoded, less what its spans hold
extern const hs_field hexswarm_face_Report_fields[] HS_ROM;

typedef struct {
    uint32_t session;
    uint32_t command_number;
    hs_span command;
    bool taken;
    int32_t stop; // a hexswarm_face_Stop_Cause
} hexswarm_face_SwarmRequest;
#define hexswarm_face_SwarmRequest_most_bytes 30 // encoded, less what its spans hold
extern const hs_field hexswarm_face_SwarmRequest_fields[] HS_ROM;

typedef struct {
    uint32_t session;
    uint32_t command_number;
    bool started;
    bool has_stop;
    hexswarm_face_Stop stop;
    hs_span reports;
    uint32_t clock;
} hexswarm_face_SwarmReply;
#define hexswarm_face_SwarmReply_most_bytes 57 // encoded, less what its spans hold
extern const hs_field hexswarm_face_SwarmReply_fields[] HS_ROM;

#endif
