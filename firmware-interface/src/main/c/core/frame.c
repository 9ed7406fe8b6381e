#include "frame.h"

#include "bytes.h"
#include "draws.h"

enum { HEADER_BYTES = 4, CHECK_BYTES = 4, LONGEST_BLOCK = 0xFF };

#define REPLY_BIT 0x8000U

// zlib's CRC-32, carried on from `crc`, which is 0 at first.
static uint32_t crc32(uint32_t crc, const uint8_t *bytes, size_t size) {
    crc = ~crc;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc & 1 ? crc >> 1 ^ 0xEDB88320UL : crc >> 1;
        }
    }
    return ~crc;
}

static void collect(hs_decoder *decoder, uint8_t byte) {
    if (decoder->size == sizeof decoder->bytes) {
        decoder->is_overlong = true;
    } else {
        decoder->bytes[decoder->size++] = byte;
    }
}

static bool end_packet(hs_decoder *decoder, hs_packet *packet) {
    size_t size = decoder->size;
    bool is_whole = !decoder->is_overlong && decoder->left_in_block == 0 && size >= CHECK_BYTES;
    decoder->size = decoder->left_in_block = 0;
    decoder->has_begun = decoder->is_overlong = false;
    if (is_whole) {
        packet->content = decoder->bytes;
        packet->size = size - CHECK_BYTES;
        packet->key =
            crc32(0, packet->content, packet->size) ^ hs_u32(packet->content + packet->size);
    }
    return is_whole;
}

bool hs_packet_decode(hs_decoder *decoder, uint8_t byte, hs_packet *packet) {
    if (byte == 0) {
        return end_packet(decoder, packet);
    }
    if (decoder->left_in_block > 0) {
        decoder->left_in_block--;
        collect(decoder, byte);
        return false;
    }
    // Only the longest block stands for no zero, and that is longer than any request.
    if (decoder->has_begun) {
        collect(decoder, 0);
    }
    decoder->has_begun = true;
    decoder->left_in_block = (uint8_t)(byte - 1);
    return false;
}

bool hs_frame_read(const hs_packet *packet, hs_frame *frame) {
    if (packet->size < HEADER_BYTES) {
        return false;
    }
    *frame = (hs_frame){
        .is_reply = (hs_u16(packet->content) & REPLY_BIT) != 0,
        .address = hs_u16(packet->content) & (REPLY_BIT - 1),
        .sequence = hs_u16(packet->content + 2),
        .epoch = packet->key,
        .body = packet->content + HEADER_BYTES,
        .body_size = packet->size - HEADER_BYTES,
    };
    return true;
}

static uint32_t header_of(const hs_frame *frame) {
    return (uint32_t)frame->sequence << 16 | (frame->is_reply ? REPLY_BIT : 0) | frame->address;
}

static uint32_t short_key_of(const hs_frame *frame) {
    return hs_mix(hs_mix(frame->epoch) + header_of(frame));
}

bool hs_frame_read_short(const hs_packet *packet, hs_frame *frame) {
    if (packet->size == 0 || packet->content[0] != (uint8_t)frame->address ||
        packet->key != short_key_of(frame)) {
        return false;
    }
    frame->body = packet->content + 1;
    frame->body_size = packet->size - 1;
    frame->is_short = true;
    return true;
}

bool hs_frame_decode(hs_decoder *decoder, uint8_t byte, hs_frame *frame) {
    hs_packet packet;
    return hs_packet_decode(decoder, byte, &packet) && hs_frame_read(&packet, frame);
}

typedef struct {
    uint8_t *block; // where the length of the open block will go
    uint8_t *next;
} encoder;

static void close_block(encoder *cobs) {
    *cobs->block = (uint8_t)(cobs->next - cobs->block);
    cobs->block = cobs->next++;
}

static void stuff(encoder *cobs, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] != 0) {
            *cobs->next++ = bytes[i];
        }
        if (bytes[i] == 0 || cobs->next - cobs->block == LONGEST_BLOCK) {
            close_block(cobs);
        }
    }
}

size_t hs_frame_encode(const hs_frame *frame, uint8_t *out) {
    uint8_t header[HEADER_BYTES];
    uint8_t check[CHECK_BYTES];
    size_t short_size = frame->is_reply ? 0 : 1;
    size_t header_size = frame->is_short ? short_size : sizeof header;
    hs_put_u32(header, header_of(frame));
    uint32_t crc = crc32(crc32(0, header, header_size), frame->body, frame->body_size);
    hs_put_u32(check, crc ^ (frame->is_short ? short_key_of(frame) : frame->epoch));

    encoder cobs = {.block = out, .next = out + 1};
    stuff(&cobs, header, header_size);
    stuff(&cobs, frame->body, frame->body_size);
    stuff(&cobs, check, sizeof check);
    close_block(&cobs);
    *cobs.block = 0;
    return (size_t)(cobs.next - out);
}
