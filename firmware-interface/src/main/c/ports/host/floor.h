// A floor that several host-module processes stand on: a directory, with a file for each that says
// where its head and tail are. Their motors write it and their sensors read it.
#ifndef FLOOR_H
#define FLOOR_H

#include <stdint.h>

#include "move.h"

typedef struct {
    int32_t q;
    int32_t r;
} cell;

typedef struct {
    cell head;
    cell tail;
} place;

typedef struct {
    int directory;
    char name[17]; // of this module's file
    uint8_t orientation;
    place place;
} floor_tenant;

// Without a cell, the module stands where its file says.
floor_tenant floor_enter(const char *path, uint64_t id, const cell *at, uint8_t orientation);

void floor_move(floor_tenant *self, hs_move_kind kind, uint8_t port);

// As hs_board's `sense`.
uint16_t floor_sense(const floor_tenant *self);

#endif
