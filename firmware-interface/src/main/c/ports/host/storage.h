// What a board would keep in flash.
#ifndef STORAGE_H
#define STORAGE_H

#include "board.h"

typedef struct {
    char magic[12]; // names the format and its version
    uint32_t counter;
    uint8_t banks[2][HS_FULL_BANK_BYTES];
} storage;

// Maps the file, which it makes if need be; with NULL, memory that is lost on exit.
storage *storage_open(const char *path);

#endif
