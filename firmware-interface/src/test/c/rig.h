// A module on a test board, and just enough of a controller to drive it. The board aborts if the
// core ever misuses the motors or sends a frame that is not one.
#ifndef RIG_H
#define RIG_H

#include "flash.h"
#include "module.h"

typedef struct {
    flash flash;
    hs_board board;
    hs_module module;
    uint32_t now;
    uint32_t counter;
    bool are_motors_on;
    hs_motion motion;
} rig;

// With blank flash.
void rig_build(rig *r);

// Resets the module and attaches it.
void rig_reset(rig *r);

// In a private frame with the next sequence number, or else in a public one.
void rig_send(rig *r, bool is_private, const uint8_t *body, size_t size);

// Whether or not they are an image.
void rig_upload(rig *r, const uint8_t *bytes, size_t size);

// Uploads a program that writes to itself and a neighbour, and moves. Each variant has its own
// hash, which it returns.
uint64_t rig_upload_sample(rig *r, uint8_t variant);

#endif
