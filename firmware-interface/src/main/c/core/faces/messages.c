// Made from the .proto files by scripts/generate-messages. Do not edit.
// clang-format off

#include "../hexswarm/face.pb.h"

const hs_field hexswarm_face_Stop_fields[] HS_ROM = {
    {1, HS_FIELD_ENUM, offsetof(hexswarm_face_Stop, cause), sizeof(int32_t), 0, 0, NULL},
    {2, HS_FIELD_FIXED64, offsetof(hexswarm_face_Stop, culprit), sizeof(uint64_t), 0, 0, NULL},
    {3, HS_FIELD_FIXED64, offsetof(hexswarm_face_Stop, witness), sizeof(uint64_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_Notice_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_face_Notice, ask), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Notice, grant), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_UINT32, offsetof(hexswarm_face_Notice, clock), sizeof(uint32_t), 0, 0, NULL},
    {4, HS_FIELD_ENUM, offsetof(hexswarm_face_Notice, pose), sizeof(int32_t), 0, 0, NULL},
    {5, HS_FIELD_BOOL, offsetof(hexswarm_face_Notice, moving), sizeof(bool), 0, 0, NULL},
    {6, HS_FIELD_BYTES, offsetof(hexswarm_face_Notice, state), sizeof(hs_span), 0, 0, NULL},
    {7, HS_FIELD_BYTES, offsetof(hexswarm_face_Notice, write), sizeof(hs_span), 0, 0, NULL},
    {8, HS_FIELD_BOOL, offsetof(hexswarm_face_Notice, handover), sizeof(bool), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_Greeting_fields[] HS_ROM = {
    {1, HS_FIELD_FIXED64, offsetof(hexswarm_face_Greeting, module), sizeof(uint64_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Greeting, face), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_FIXED32, offsetof(hexswarm_face_Greeting, session), sizeof(uint32_t), 0, 0, NULL},
    {4, HS_FIELD_UINT32, offsetof(hexswarm_face_Greeting, contact), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_UINT32, offsetof(hexswarm_face_Greeting, age), sizeof(uint32_t), 0, 0, NULL},
    {6, HS_FIELD_UINT32, offsetof(hexswarm_face_Greeting, command_number), sizeof(uint32_t), 0, 0, NULL},
    {7, HS_FIELD_UINT32, offsetof(hexswarm_face_Greeting, hops), sizeof(uint32_t), 0, 0, NULL},
    {8, HS_FIELD_MESSAGE, offsetof(hexswarm_face_Greeting, stop), sizeof(hexswarm_face_Stop), offsetof(hexswarm_face_Greeting, has_stop), true, hexswarm_face_Stop_fields},
    {9, HS_FIELD_MESSAGE, offsetof(hexswarm_face_Greeting, notice), sizeof(hexswarm_face_Notice), offsetof(hexswarm_face_Greeting, has_notice), true, hexswarm_face_Notice_fields},
    {0},
};

const hs_field hexswarm_face_Post_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_face_Post, command_number), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Post, hops), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BOOL, offsetof(hexswarm_face_Post, stopped), sizeof(bool), 0, 0, NULL},
    {4, HS_FIELD_MESSAGE, offsetof(hexswarm_face_Post, stop), sizeof(hexswarm_face_Stop), offsetof(hexswarm_face_Post, has_stop), true, hexswarm_face_Stop_fields},
    {5, HS_FIELD_BYTES, offsetof(hexswarm_face_Post, command), sizeof(hs_span), 0, 0, NULL},
    {6, HS_FIELD_UINT32, offsetof(hexswarm_face_Post, want), sizeof(uint32_t), 0, 0, NULL},
    {7, HS_FIELD_BYTES, offsetof(hexswarm_face_Post, reports), sizeof(hs_span), 0, 0, NULL},
    {8, HS_FIELD_UINT32, offsetof(hexswarm_face_Post, clock), sizeof(uint32_t), 0, 0, NULL},
    {9, HS_FIELD_BYTES, offsetof(hexswarm_face_Post, chunk), sizeof(hs_span), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_Command_fields[] HS_ROM = {
    {1, HS_FIELD_ENUM, offsetof(hexswarm_face_Command, kind), sizeof(int32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Command, listen_ms), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_FIXED64, offsetof(hexswarm_face_Command, hash), sizeof(uint64_t), 0, 0, NULL},
    {4, HS_FIELD_UINT32, offsetof(hexswarm_face_Command, size), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_BYTES, offsetof(hexswarm_face_Command, state), sizeof(hs_span), 0, 0, NULL},
    {6, HS_FIELD_BYTES, offsetof(hexswarm_face_Command, assignments), sizeof(hs_span), 0, 0, NULL},
    {7, HS_FIELD_UINT32, offsetof(hexswarm_face_Command, begin), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_Assignment_fields[] HS_ROM = {
    {1, HS_FIELD_FIXED64, offsetof(hexswarm_face_Assignment, module), sizeof(uint64_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Assignment, address), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BYTES, offsetof(hexswarm_face_Assignment, state), sizeof(hs_span), 0, 0, NULL},
    {4, HS_FIELD_FIXED32, offsetof(hexswarm_face_Assignment, draw_key), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_UINT32, offsetof(hexswarm_face_Assignment, objects), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_Wiring_fields[] HS_ROM = {
    {1, HS_FIELD_BYTES, offsetof(hexswarm_face_Wiring, links), sizeof(hs_span), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Wiring, silent_ports), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_UINT32, offsetof(hexswarm_face_Wiring, objects), sizeof(uint32_t), 0, 0, NULL},
    {4, HS_FIELD_BOOL, offsetof(hexswarm_face_Wiring, expanded), sizeof(bool), 0, 0, NULL},
    {5, HS_FIELD_BOOL, offsetof(hexswarm_face_Wiring, root), sizeof(bool), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_Report_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_face_Report, address), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_Report, steps), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BYTES, offsetof(hexswarm_face_Report, entries), sizeof(hs_span), 0, 0, NULL},
    {4, HS_FIELD_UINT32, offsetof(hexswarm_face_Report, clock), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_UINT32, offsetof(hexswarm_face_Report, command_number), sizeof(uint32_t), 0, 0, NULL},
    {6, HS_FIELD_ENUM, offsetof(hexswarm_face_Report, activity), sizeof(int32_t), 0, 0, NULL},
    {7, HS_FIELD_UINT32, offsetof(hexswarm_face_Report, unlogged), sizeof(uint32_t), 0, 0, NULL},
    {8, HS_FIELD_FIXED32, offsetof(hexswarm_face_Report, check), sizeof(uint32_t), 0, 0, NULL},
    {9, HS_FIELD_FIXED64, offsetof(hexswarm_face_Report, module), sizeof(uint64_t), 0, 0, NULL},
    {10, HS_FIELD_MESSAGE, offsetof(hexswarm_face_Report, wiring), sizeof(hexswarm_face_Wiring), offsetof(hexswarm_face_Report, has_wiring), true, hexswarm_face_Wiring_fields},
    {11, HS_FIELD_MESSAGE, offsetof(hexswarm_face_Report, capabilities), sizeof(hexswarm_Capabilities), offsetof(hexswarm_face_Report, has_capabilities), true, hexswarm_Capabilities_fields},
    {12, HS_FIELD_ENUM, offsetof(hexswarm_face_Report, refusal), sizeof(int32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_SwarmRequest_fields[] HS_ROM = {
    {1, HS_FIELD_FIXED32, offsetof(hexswarm_face_SwarmRequest, session), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_SwarmRequest, command_number), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BYTES, offsetof(hexswarm_face_SwarmRequest, command), sizeof(hs_span), 0, 0, NULL},
    {4, HS_FIELD_BOOL, offsetof(hexswarm_face_SwarmRequest, taken), sizeof(bool), 0, 0, NULL},
    {5, HS_FIELD_ENUM, offsetof(hexswarm_face_SwarmRequest, stop), sizeof(int32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_face_SwarmReply_fields[] HS_ROM = {
    {1, HS_FIELD_FIXED32, offsetof(hexswarm_face_SwarmReply, session), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_face_SwarmReply, command_number), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BOOL, offsetof(hexswarm_face_SwarmReply, started), sizeof(bool), 0, 0, NULL},
    {4, HS_FIELD_MESSAGE, offsetof(hexswarm_face_SwarmReply, stop), sizeof(hexswarm_face_Stop), offsetof(hexswarm_face_SwarmReply, has_stop), true, hexswarm_face_Stop_fields},
    {5, HS_FIELD_BYTES, offsetof(hexswarm_face_SwarmReply, reports), sizeof(hs_span), 0, 0, NULL},
    {6, HS_FIELD_UINT32, offsetof(hexswarm_face_SwarmReply, clock), sizeof(uint32_t), 0, 0, NULL},
    {0},
};
