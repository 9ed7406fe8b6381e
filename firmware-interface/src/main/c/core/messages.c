// Made from the .proto files by scripts/generate-messages. Do not edit.
// clang-format off

#include "hexswarm/image.pb.h"

const hs_field hexswarm_Image_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_Image, machine_version), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Image, state_bits), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BYTES, offsetof(hexswarm_Image, initial_state), sizeof(hs_span), 0, 0, NULL},
    {4, HS_FIELD_UINT32, offsetof(hexswarm_Image, step_budget), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_UINT32, offsetof(hexswarm_Image, activate), sizeof(uint32_t), 0, 0, NULL},
    {6, HS_FIELD_UINT32, offsetof(hexswarm_Image, light), sizeof(uint32_t), 0, 0, NULL},
    {7, HS_FIELD_BYTES, offsetof(hexswarm_Image, code), sizeof(hs_span), 0, 0, NULL},
    {0},
};

#include "hexswarm/wire.pb.h"

const hs_field hexswarm_Commit_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_Commit, move), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Commit, counter), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BOOL, offsetof(hexswarm_Commit, partner), sizeof(bool), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Load_fields[] HS_ROM = {
    {1, HS_FIELD_FIXED64, offsetof(hexswarm_Load, hash), sizeof(uint64_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Load, size), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Clear_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_Clear, counter), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Discover_fields[] HS_ROM = {
    {1, HS_FIELD_UINT64, offsetof(hexswarm_Discover, prefix), sizeof(uint64_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Discover, prefix_bits), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_FIXED32, offsetof(hexswarm_Discover, except_epoch), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Attach_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_Attach, address), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_FIXED32, offsetof(hexswarm_Attach, epoch), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_UINT32, offsetof(hexswarm_Attach, watchdog_ms), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Chunk_fields[] HS_ROM = {
    {1, HS_FIELD_FIXED64, offsetof(hexswarm_Chunk, hash), sizeof(uint64_t), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Chunk, index), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_BYTES, offsetof(hexswarm_Chunk, data), sizeof(hs_span), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Halt_fields[] HS_ROM = {
    {0},
};

const hs_field hexswarm_Blink_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_Blink, duration_ms), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Request_fields[] HS_ROM = {
    {1, HS_FIELD_BYTES, offsetof(hexswarm_Request, action.activate), sizeof(hs_span), offsetof(hexswarm_Request, which_action), 1, NULL},
    {2, HS_FIELD_BYTES, offsetof(hexswarm_Request, action.relay), sizeof(hs_span), offsetof(hexswarm_Request, which_action), 2, NULL},
    {3, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.commit), sizeof(hexswarm_Commit), offsetof(hexswarm_Request, which_action), 3, hexswarm_Commit_fields},
    {4, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.load), sizeof(hexswarm_Load), offsetof(hexswarm_Request, which_action), 4, hexswarm_Load_fields},
    {5, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.clear), sizeof(hexswarm_Clear), offsetof(hexswarm_Request, which_action), 5, hexswarm_Clear_fields},
    {6, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.discover), sizeof(hexswarm_Discover), offsetof(hexswarm_Request, which_action), 6, hexswarm_Discover_fields},
    {7, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.attach), sizeof(hexswarm_Attach), offsetof(hexswarm_Request, which_action), 7, hexswarm_Attach_fields},
    {8, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.chunk), sizeof(hexswarm_Chunk), offsetof(hexswarm_Request, which_action), 8, hexswarm_Chunk_fields},
    {9, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.halt), sizeof(hexswarm_Halt), offsetof(hexswarm_Request, which_action), 9, hexswarm_Halt_fields},
    {10, HS_FIELD_MESSAGE, offsetof(hexswarm_Request, action.blink), sizeof(hexswarm_Blink), offsetof(hexswarm_Request, which_action), 10, hexswarm_Blink_fields},
    {11, HS_FIELD_FIXED64, offsetof(hexswarm_Request, module), sizeof(uint64_t), 0, 0, NULL},
#if HS_FACES
    {12, HS_FIELD_BYTES, offsetof(hexswarm_Request, action.swarm), sizeof(hs_span), offsetof(hexswarm_Request, which_action), 12, NULL},
#endif
    {0},
};

const hs_field hexswarm_Capabilities_fields[] HS_ROM = {
    {1, HS_FIELD_BYTES, offsetof(hexswarm_Capabilities, board), sizeof(hs_span), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, machine_version), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, max_image_bytes), sizeof(uint32_t), 0, 0, NULL},
    {4, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, max_state_bits), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, keeps_program), sizeof(bool), 0, 0, NULL},
    {6, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, keeps_counter), sizeof(bool), 0, 0, NULL},
    {7, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, sensors), sizeof(bool), 0, 0, NULL},
    {8, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, motors), sizeof(bool), 0, 0, NULL},
    {9, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, light), sizeof(bool), 0, 0, NULL},
    {10, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, move_ms), sizeof(uint32_t), 0, 0, NULL},
    {11, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, newest_machine_version), sizeof(uint32_t), 0, 0, NULL},
    {12, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, max_stack_words), sizeof(uint32_t), 0, 0, NULL},
    {13, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, max_body_bytes), sizeof(uint32_t), 0, 0, NULL},
    {14, HS_FIELD_FIXED64, offsetof(hexswarm_Capabilities, built_in_hash), sizeof(uint64_t), 0, 0, NULL},
    {15, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, fixed_program), sizeof(bool), 0, 0, NULL},
#if HS_FACES
    {16, HS_FIELD_UINT32, offsetof(hexswarm_Capabilities, log_bytes), sizeof(uint32_t), 0, 0, NULL},
#endif
#if HS_FACES
    {17, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, feels_contact), sizeof(bool), 0, 0, NULL},
#endif
#if HS_FACES
    {18, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, feels_objects), sizeof(bool), 0, 0, NULL},
#endif
    {19, HS_FIELD_BOOL, offsetof(hexswarm_Capabilities, short_frames), sizeof(bool), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Hello_fields[] HS_ROM = {
    {1, HS_FIELD_UINT32, offsetof(hexswarm_Hello, protocol_version), sizeof(uint32_t), 0, 0, NULL},
    {2, HS_FIELD_FIXED64, offsetof(hexswarm_Hello, module), sizeof(uint64_t), 0, 0, NULL},
    {3, HS_FIELD_MESSAGE, offsetof(hexswarm_Hello, capabilities), sizeof(hexswarm_Capabilities), offsetof(hexswarm_Hello, has_capabilities), true, hexswarm_Capabilities_fields},
    {4, HS_FIELD_FIXED32, offsetof(hexswarm_Hello, epoch), sizeof(uint32_t), 0, 0, NULL},
    {5, HS_FIELD_FIXED64, offsetof(hexswarm_Hello, image_hash), sizeof(uint64_t), 0, 0, NULL},
    {6, HS_FIELD_UINT32, offsetof(hexswarm_Hello, move_counter), sizeof(uint32_t), 0, 0, NULL},
    {0},
};

const hs_field hexswarm_Reply_fields[] HS_ROM = {
    {1, HS_FIELD_BYTES, offsetof(hexswarm_Reply, writes), sizeof(hs_span), 0, 0, NULL},
    {2, HS_FIELD_UINT32, offsetof(hexswarm_Reply, move), sizeof(uint32_t), 0, 0, NULL},
    {3, HS_FIELD_UINT32, offsetof(hexswarm_Reply, disputed_edges), sizeof(uint32_t), 0, 0, NULL},
    {4, HS_FIELD_ENUM, offsetof(hexswarm_Reply, trap), sizeof(int32_t), 0, 0, NULL},
    {5, HS_FIELD_UINT32, offsetof(hexswarm_Reply, trap_address), sizeof(uint32_t), 0, 0, NULL},
    {6, HS_FIELD_BYTES, offsetof(hexswarm_Reply, missing_chunks), sizeof(hs_span), 0, 0, NULL},
    {7, HS_FIELD_MESSAGE, offsetof(hexswarm_Reply, hello), sizeof(hexswarm_Hello), offsetof(hexswarm_Reply, has_hello), true, hexswarm_Hello_fields},
    {8, HS_FIELD_BOOL, offsetof(hexswarm_Reply, moving), sizeof(bool), 0, 0, NULL},
    {9, HS_FIELD_ENUM, offsetof(hexswarm_Reply, halt), sizeof(int32_t), 0, 0, NULL},
    {10, HS_FIELD_ENUM, offsetof(hexswarm_Reply, refusal), sizeof(int32_t), 0, 0, NULL},
#if HS_FACES
    {11, HS_FIELD_BYTES, offsetof(hexswarm_Reply, swarm), sizeof(hs_span), 0, 0, NULL},
#endif
    {0},
};
