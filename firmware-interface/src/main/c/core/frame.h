// Frames, as docs/protocol.md defines them. Nothing here does I/O.
#ifndef HS_FRAME_H
#define HS_FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// With the bytes of COBS and the closing zero.
#define HS_ENCODED(frame_bytes) ((frame_bytes) + (frame_bytes) / 254 + 2)

enum {
    // All before COBS.
    HS_FRAME_OVERHEAD = 8,
    HS_REQUEST_BYTES = 160,
    HS_REPLY_BYTES = 384,
    HS_ENCODED_BYTES = HS_ENCODED(HS_REPLY_BYTES),
};

// Damage shows as an epoch that nobody holds, so trust a frame only once that has been compared.
typedef struct {
    bool is_reply;
    uint16_t address;
    uint16_t sequence;
    uint32_t epoch;
    const uint8_t *body;
    size_t body_size;
    bool is_short;
} hs_frame;

// The bytes of a frame, before it is known whether that is a short one.
typedef struct {
    const uint8_t *content; // all but the check
    size_t size;
    uint32_t key; // what the check adds to the content's CRC
} hs_packet;

// Starts out all zero.
typedef struct {
    uint8_t bytes[HS_REQUEST_BYTES];
    uint8_t size;
    uint8_t left_in_block;
    bool has_begun;
    bool is_overlong;
} hs_decoder;

// True if the byte ends a packet, which then lies in the decoder until the next call.
bool hs_packet_decode(hs_decoder *decoder, uint8_t byte, hs_packet *packet);

// Reads it as a frame with its whole header. False if it has no room for one.
bool hs_frame_read(const hs_packet *packet, hs_frame *frame);

// Reads it as the short request with that frame's header. False if it is not that.
bool hs_frame_read_short(const hs_packet *packet, hs_frame *frame);

// hs_packet_decode and hs_frame_read in one.
bool hs_frame_decode(hs_decoder *decoder, uint8_t byte, hs_frame *frame);

// Returns how many bytes it wrote: at most HS_ENCODED of the frame's size.
size_t hs_frame_encode(const hs_frame *frame, uint8_t *out);

#endif
