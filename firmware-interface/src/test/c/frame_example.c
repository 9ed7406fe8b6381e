#include "frame_example.h"

#include <stdlib.h>
#include <string.h>

#include "frame.h"

// Frames are compared by their fields, laid end to end.
static void add_fields(buffer *to, const hs_frame *frame) {
    const uint32_t fields[] = {frame->is_reply, frame->address, frame->sequence, frame->epoch,
                               (uint32_t)frame->body_size};
    buffer_add(to, fields, sizeof fields);
    buffer_add(to, frame->body, frame->body_size);
}

static void add_frame(const clause *c, buffer *fields, buffer *line) {
    char *at = NULL;
    hs_frame frame = {.is_reply = clause_is(c, "reply")};
    frame.address = (uint16_t)strtoul(c->rest, &at, 10);
    frame.sequence = (uint16_t)strtoul(at, &at, 10);
    frame.epoch = (uint32_t)strtoul(at, &at, 16);
    buffer body = {NULL, 0};
    buffer_add_hex(&body, at);
    frame.body = body.bytes;
    frame.body_size = body.size;
    add_fields(fields, &frame);
    uint8_t encoded[HS_ENCODED_BYTES];
    buffer_add(line, encoded, hs_frame_encode(&frame, encoded));
    free(body.bytes);
}

static buffer decode(const buffer *line) {
    buffer fields = {NULL, 0};
    hs_decoder decoder = {0};
    for (size_t i = 0; i < line->size; i++) {
        hs_frame frame;
        if (hs_frame_decode(&decoder, line->bytes[i], &frame)) {
            add_fields(&fields, &frame);
        }
    }
    return fields;
}

static void compare(const buffer *actual, const buffer *expected, const char *verdict, FILE *out) {
    if (actual->size == expected->size &&
        (actual->size == 0 || memcmp(actual->bytes, expected->bytes, actual->size) == 0)) {
        fputs(verdict, out);
    } else {
        print_hex(out, actual->bytes, actual->size);
    }
}

buffer run_frame_example(const row *example, FILE *outcome) {
    buffer line = {NULL, 0};
    buffer fields = {NULL, 0};
    buffer encoded = {NULL, 0};
    buffer_add_hex(&line, example->clauses[0].rest);
    for (size_t i = 1; i < example->count; i++) {
        add_frame(&example->clauses[i], &fields, &encoded);
    }
    buffer decoded = decode(&line);
    if (strcmp(example->outcome, "sent") == 0) {
        compare(&encoded, &line, "sent", outcome);
    } else {
        compare(&decoded, &fields, "received", outcome);
    }
    free(fields.bytes);
    free(encoded.bytes);
    free(decoded.bytes);
    return line;
}
