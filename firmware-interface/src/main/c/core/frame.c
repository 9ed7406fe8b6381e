#include "frame.h"

#include "bytes.h"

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

static bool end_frame(hs_decoder *decoder, hs_frame *frame) {
    const uint8_t *bytes = decoder->bytes;
    size_t size = decoder->size;
    bool is_whole =
        !decoder->is_overlong && decoder->left_in_block == 0 && size >= HS_FRAME_OVERHEAD;
    decoder->size = decoder->left_in_block = 0;
    decoder->has_begun = decoder->is_overlong = false;
    if (is_whole) {
        *frame = (hs_frame){
            .is_reply = (hs_u16(bytes) & REPLY_BIT) != 0,
            .address = hs_u16(bytes) & (REPLY_BIT - 1),
            .sequence = hs_u16(bytes + 2),
            .epoch = crc32(0, bytes, size - CHECK_BYTES) ^ hs_u32(bytes + size - CHECK_BYTES),
            .body = bytes + HEADER_BYTES,
            .body_size = size - HS_FRAME_OVERHEAD,
        };
    }
    return is_whole;
}

bool hs_frame_decode(hs_decoder *decoder, uint8_t byte, hs_frame *frame) {
    if (byte == 0) {
        return end_frame(decoder, frame);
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
    hs_put_u16(header, frame->is_reply ? frame->address | REPLY_BIT : frame->address);
    hs_put_u16(header + 2, frame->sequence);
    uint32_t crc = crc32(crc32(0, header, sizeof header), frame->body, frame->body_size);
    hs_put_u32(check, crc ^ frame->epoch);

    encoder cobs = {.block = out, .next = out + 1};
    stuff(&cobs, header, sizeof header);
    stuff(&cobs, frame->body, frame->body_size);
    stuff(&cobs, check, sizeof check);
    close_block(&cobs);
    *cobs.block = 0;
    return (size_t)(cobs.next - out);
}
