// Whenever power fails in an upload, the module wakes with the old program or the new one.
#include "check.h"
#include "rig.h"

static uint64_t installed_after_reset(rig *r) {
    r->flash.is_failing = false;
    rig_reset(r);
    return r->module.loader.installed.hash;
}

// Returns whether the upload was through before the failure.
static bool fail_after(rig *r, uint8_t earlier_uploads, uint32_t bytes) {
    uint64_t old = 0;
    rig_build(r);
    for (uint8_t variant = 0; variant < earlier_uploads; variant++) {
        old = rig_upload_sample(r, variant);
    }
    r->flash.is_failing = true;
    r->flash.bytes_until_failure = bytes;
    uint64_t next = rig_upload_sample(r, 100);
    bool was_through = r->flash.bytes_until_failure > 0;

    uint64_t found = installed_after_reset(r);
    CHECK(found == next || (found == old && !was_through));
    uint64_t later = rig_upload_sample(r, 101);
    CHECK(installed_after_reset(r) == later);
    return was_through;
}

static void a_decayed_bit_spoils_the_program(rig *r) {
    rig_build(r);
    uint64_t hash = rig_upload_sample(r, 0);
    CHECK(installed_after_reset(r) == hash);
    r->flash.banks[r->module.loader.bank][HS_LABEL_BYTES + 10] ^= 1;
    CHECK(installed_after_reset(r) == 0);
}

int main(void) {
    static rig r;
    unsigned failures = 0;
    for (uint8_t earlier_uploads = 0; earlier_uploads <= 3; earlier_uploads++) {
        for (uint32_t bytes = 0; !fail_after(&r, earlier_uploads, bytes); bytes++) {
            failures++;
        }
    }
    a_decayed_bit_spoils_the_program(&r);
    printf("The program survived power failures at %u points of an upload.\n", failures);
    return 0;
}
