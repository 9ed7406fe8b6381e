#include "flash.h"

#include "check.h"

static bool has_power(flash *f) {
    if (f->is_failing && f->bytes_until_failure == 0) {
        return false;
    }
    f->bytes_until_failure--;
    return true;
}

void flash_erase(void *context, unsigned bank, uint32_t size) {
    flash *f = context;
    CHECK(bank < 2 && size <= HS_FULL_BANK_BYTES);
    for (uint32_t i = 0; i < size && has_power(f); i++) {
        f->banks[bank][i] = 0xFF;
    }
}

void flash_write(void *context, unsigned bank, uint32_t offset, const uint8_t *bytes, size_t size) {
    flash *f = context;
    CHECK(bank < 2 && offset % 16 == 0 && size <= 128 && offset + size <= HS_FULL_BANK_BYTES);
    for (size_t i = 0; i < size && has_power(f); i++) {
        CHECK(f->banks[bank][offset + i] == 0xFF);
        f->banks[bank][offset + i] = bytes[i];
    }
}
