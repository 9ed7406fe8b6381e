#include "bus.h"

// How a Request begins whose action is `activate`.
enum { ACTIVATE_TAG = 0x0A };

enum { LONG_HEADER_BYTES = 4, SHORT_HEADER_BYTES = 1 };

// Whether the packet's last bytes are an `activate`, after a header of that size.
static bool has_activate(const hs_packet *packet, size_t header_size) {
    const uint8_t *body = packet->content + header_size;
    // A length of 128, the greatest, takes two bytes.
    return packet->size >= header_size + 2 && body[0] == ACTIVATE_TAG &&
           body[1] + (size_t)(body[1] >> 7) == packet->size - header_size - 2;
}

static bool ends_new_activate(bus *b, uint8_t byte) {
    hs_packet packet;
    hs_frame frame;
    if (!hs_packet_decode(&b->decoder, byte, &packet)) {
        return false;
    }
    bool is_long = hs_frame_read(&packet, &frame) && has_activate(&packet, LONG_HEADER_BYTES);
    uint32_t request = is_long ? (uint32_t)frame.address << 16 | frame.sequence : packet.key;
    bool is_repeat = request == b->last_request;
    b->last_request = request;
    return !is_repeat && (is_long || has_activate(&packet, SHORT_HEADER_BYTES));
}

int bus_step(bus *b, int from_adapter) {
    // Bytes that collide are mixed. NO_BYTE has every bit set, so it changes none.
    int byte = from_adapter;
    bool is_held = false;
    for (int i = 0; i < b->count; i++) {
        bool was_driving = b->chips[i].is_driving;
        int sent = chip_run(&b->chips[i]);
        is_held |= sent == NO_BYTE && was_driving && b->chips[i].is_driving;
        byte &= sent;
    }
    if (byte == NO_BYTE) {
        return NO_BYTE;
    }
    if (is_held) {
        byte = IDLE_BYTE; // a silent driver drowns the others
    }
    bool ends_activate = from_adapter != NO_BYTE && ends_new_activate(b, (uint8_t)byte);
    for (int i = 0; i < b->count; i++) {
        chip_hear(&b->chips[i], (uint8_t)byte, ends_activate);
    }
    return from_adapter == NO_BYTE ? byte : NO_BYTE;
}

bool bus_is_idle(const bus *b) {
    for (int i = 0; i < b->count; i++) {
        if (!chip_is_asleep(&b->chips[i]) || b->chips[i].is_driving) {
            return false;
        }
    }
    return true;
}
