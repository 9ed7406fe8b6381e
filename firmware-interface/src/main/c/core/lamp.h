// The status light: what the program asks for, unless a person has asked for a blink.
#ifndef HS_LAMP_H
#define HS_LAMP_H

#include "board.h"

typedef struct {
    const hs_board *board;
    hexswarm_Light wanted;
    hexswarm_Light shown;
    uint32_t blink_start_ms;
    uint32_t blink_ms; // 0 unless it is blinking
} hs_lamp;

void hs_lamp_set(hs_lamp *lamp, hexswarm_Light light);

void hs_lamp_blink(hs_lamp *lamp, uint32_t duration_ms);

void hs_lamp_poll(hs_lamp *lamp);

#endif
