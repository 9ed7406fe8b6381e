// Program storage that holds the core to board.h, and whose power can fail.
#ifndef FLASH_H
#define FLASH_H

#include "board.h"

typedef struct {
    uint8_t banks[2][HS_FULL_BANK_BYTES];
    bool is_failing;
    uint32_t bytes_until_failure; // after so many, erasing and writing have no effect
} flash;

// As hs_board's `erase` and `write`, with a context that starts with a flash.
void flash_erase(void *context, unsigned bank, uint32_t size);
void flash_write(void *context, unsigned bank, uint32_t offset, const uint8_t *bytes, size_t size);

#endif
