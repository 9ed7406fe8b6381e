// Any bytes, as a module's life: events of a kind, a length and a body. Frames get a sound check,
// so that their bodies reach the protocol.
#include "check.h"
#include "rig.h"

enum { PRIVATE, PUBLIC, NOISE, UPLOAD, TIME, RESET, KINDS };

static void happen(rig *r, unsigned kind, const uint8_t *body, size_t size) {
    switch (kind) {
    case PRIVATE:
    case PUBLIC:
        rig_send(r, kind == PRIVATE, body, size);
        break;
    case NOISE:
        hs_module_receive(&r->module, body, size);
        break;
    case UPLOAD:
        rig_upload(r, body, size);
        break;
    case TIME:
        r->now += (uint32_t)size * 20;
        r->motion = (hs_motion)(size % 3);
        hs_module_poll(&r->module);
        break;
    default:
        rig_reset(r);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static rig r;
    static rig prepared; // its pointers lead into `r`
    if (prepared.board.context == NULL) {
        rig_build(&r);
        rig_upload_sample(&r, 0);
        prepared = r;
    }
    r = prepared;
    for (size_t at = 0; at + 2 <= size && at + 2 + data[at + 1] <= size; at += 2 + data[at + 1]) {
        happen(&r, data[at] % KINDS, data + at + 2, data[at + 1]);
        CHECK(r.are_motors_on == hs_motors_are_moving(&r.module.motors));
        CHECK(r.counter == r.module.motors.counter);
        CHECK(hs_loader_has_program(&r.module.loader));
    }
    return 0;
}
