#include <string.h>

#include "actions.h"
#include "bytes.h"

enum { PROTOCOL_VERSION = 1, LAST_ADDRESS = 0x7FFF, ID_BITS = 64 };

// Cut between characters, since a controller refuses text that is not UTF-8.
static hs_span name_of(const hs_board *board) {
    hs_span name = {.start = (const uint8_t *)board->name, .size = strlen(board->name)};
    if (name.size > HS_NAME_BYTES) {
        name.size = HS_NAME_BYTES;
        while (name.size > 0 && (name.start[name.size] & 0xC0) == 0x80) {
            name.size--;
        }
    }
    return name;
}

HS_SHARED_WITH_FACES void hs_describe_board(const hs_module *module,
                                            hexswarm_Capabilities *capabilities) {
    const hs_board *board = module->board;
    bool is_fixed = !hs_loader_takes_uploads(&module->loader);
    *capabilities = (hexswarm_Capabilities){
        .board = name_of(board),
        .machine_version = HS_MACHINE_VERSION,
        .newest_machine_version = HS_NEWEST_MACHINE_VERSION,
        .max_image_bytes = hs_loader_capacity(&module->loader),
        .max_state_bits = hs_loader_max_state_bits(&module->loader),
        .max_stack_words = HS_MAX_STACK_WORDS == HS_STACK_WORDS ? 0 : HS_MAX_STACK_WORDS,
        .max_body_bytes = HS_MAX_BODY_BYTES == HS_BODY_BYTES ? 0 : HS_MAX_BODY_BYTES,
        .built_in_hash = module->loader.built_in.hash,
        .fixed_program = is_fixed,
        .keeps_program = board->keeps_program || is_fixed,
        .keeps_counter = board->store_counter != NULL,
        .sensors = board->sense != NULL,
        .motors = board->start_move != NULL,
        .light = board->show != NULL,
        .move_ms = board->move_ms,
        .short_frames = true,
    };
    HS_WITH_FACES(hs_faces_describe(board, capabilities));
}

static void introduce(const hs_module *module, hexswarm_Hello *hello) {
    hello->protocol_version = PROTOCOL_VERSION;
    hello->module = module->board->id;
    hello->epoch = module->connection.epoch;
    hello->image_hash = module->loader.installed.hash;
    hello->move_counter = module->motors.counter;
    hello->has_capabilities = true;
    hs_describe_board(module, &hello->capabilities);
}

static bool is_sought(const hs_module *module, const hexswarm_Discover *discover) {
    uint32_t bits = discover->prefix_bits;
    uint64_t ending = module->board->id;
    if (bits < ID_BITS) {
        ending &= ((uint64_t)1 << bits) - 1;
    }
    bool is_excepted =
        discover->except_epoch != 0 && discover->except_epoch == module->connection.epoch;
    return hs_equal_u64(&ending, &discover->prefix) && !is_excepted;
}

static bool attach(hs_module *module, const hexswarm_Attach *request, uint16_t sequence) {
    if (request->address < 1 || request->address > LAST_ADDRESS || request->epoch == 0) {
        return false;
    }
    if (request->epoch != module->connection.epoch) {
        module->connection.address = (uint16_t)request->address;
        module->connection.epoch = request->epoch;
        module->connection.sequence = sequence;
        module->connection.reply.size = 0;
        module->motors.watchdog_ms = request->watchdog_ms;
        hs_forget_neighborhood(module);
        HS_WITH_FACES(hs_faces_attach(module));
    }
    return true;
}

static bool act(hs_module *module, const hexswarm_Request *request, uint16_t sequence) {
    bool is_named = hs_equal_u64(&request->module, &module->board->id);
    if (!is_named && request->module != 0) {
        return false;
    }
    switch (request->which_action) {
    case hexswarm_Request_discover_tag:
        return is_sought(module, &request->action.discover);
    case hexswarm_Request_attach_tag:
        return is_named && attach(module, &request->action.attach, sequence);
    case hexswarm_Request_chunk_tag:
        hs_loader_take(&module->loader, &request->action.chunk);
        return false;
    case hexswarm_Request_halt_tag:
        hs_motors_halt(&module->motors, hexswarm_HaltCause_HALT_ORDERED);
        HS_WITH_FACES(hs_faces_halt(module));
        return is_named;
    case hexswarm_Request_blink_tag:
        hs_lamp_blink(&module->lamp, request->action.blink.duration_ms);
        return is_named;
    default:
        return false;
    }
}

HS_OWN_FRAME bool hs_act_in_public(hs_module *module, const hexswarm_Request *request,
                                   uint16_t sequence, hexswarm_Reply *reply) {
    if (!act(module, request, sequence)) {
        return false;
    }
    reply->has_hello = true;
    introduce(module, &reply->hello);
    return true;
}
