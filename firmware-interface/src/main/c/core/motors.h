// All that stands between a request and the actuators: proposal, move counter, halt and watchdog.
#ifndef HS_MOTORS_H
#define HS_MOTORS_H

#include "board.h"
#include "hexswarm/wire.pb.h"

typedef struct {
    const hs_board *board;
    uint32_t counter; // odd from the start of a move until it is done
    uint8_t proposal;
    hexswarm_HaltCause halt;
    uint32_t watchdog_ms;
    uint32_t last_heard_ms;
} hs_motors;

void hs_motors_boot(hs_motors *motors, const hs_board *board);

bool hs_motors_are_moving(const hs_motors *motors);

hexswarm_Refusal hs_motors_commit(hs_motors *motors, const hexswarm_Commit *commit);

hexswarm_Refusal hs_motors_clear(hs_motors *motors, uint32_t counter);

void hs_motors_halt(hs_motors *motors, hexswarm_HaltCause cause);

void hs_motors_feed_watchdog(hs_motors *motors);

// Notices a move that has ended or failed, and a controller that has gone silent.
void hs_motors_poll(hs_motors *motors);

#endif
