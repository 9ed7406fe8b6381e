// Any bytes, as a line and as a body.
#include <string.h>

#include "check.h"
#include "frame.h"

// A request has one encoding, so a frame must encode to the bytes since the zero before it.
static void decode(const uint8_t *line, size_t size) {
    hs_decoder decoder = {0};
    size_t start = 0;
    for (size_t i = 0; i < size; i++) {
        hs_frame frame;
        if (hs_frame_decode(&decoder, line[i], &frame)) {
            uint8_t again[HS_ENCODED_BYTES];
            size_t length = hs_frame_encode(&frame, again);
            CHECK(length == i + 1 - start && memcmp(again, line + start, length) == 0);
        }
        start = line[i] == 0 ? i + 1 : start;
    }
}

static void encode(const uint8_t *body, size_t size) {
    const hs_frame sent = {.address = 257, .sequence = 257, .body = body, .body_size = size};
    uint8_t line[HS_ENCODED_BYTES];
    size_t length = hs_frame_encode(&sent, line);
    hs_decoder decoder = {0};
    hs_frame got;
    for (size_t i = 0; i + 1 < length; i++) {
        CHECK(line[i] != 0 && !hs_frame_decode(&decoder, line[i], &got));
    }
    bool arrives = hs_frame_decode(&decoder, line[length - 1], &got);
    CHECK(arrives == (size + HS_FRAME_OVERHEAD <= HS_REQUEST_BYTES));
    CHECK(!arrives || (got.epoch == 0 && got.body_size == size && !memcmp(got.body, body, size)));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    decode(data, size);
    if (size + HS_FRAME_OVERHEAD <= HS_REPLY_BYTES) {
        encode(data, size);
    }
    return 0;
}
