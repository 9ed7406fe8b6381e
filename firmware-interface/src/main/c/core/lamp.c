#include "lamp.h"

enum { FLASH_MS = 125 };

static void show(hs_lamp *lamp, hexswarm_Light light) {
    if (light != lamp->shown && lamp->board->show != NULL) {
        lamp->board->show(lamp->board->context, light);
    }
    lamp->shown = light;
}

void hs_lamp_set(hs_lamp *lamp, hexswarm_Light light) {
    lamp->wanted = light;
    hs_lamp_poll(lamp);
}

void hs_lamp_blink(hs_lamp *lamp, uint32_t duration_ms) {
    lamp->blink_start_ms = lamp->board->millis(lamp->board->context);
    lamp->blink_ms = duration_ms;
    hs_lamp_poll(lamp);
}

void hs_lamp_poll(hs_lamp *lamp) {
    if (lamp->blink_ms > 0) {
        uint32_t elapsed = lamp->board->millis(lamp->board->context) - lamp->blink_start_ms;
        if (elapsed < lamp->blink_ms) {
            bool is_on = elapsed / FLASH_MS % 2 == 0;
            show(lamp, is_on ? hexswarm_Light_LIGHT_LEADER : hexswarm_Light_LIGHT_OFF);
            return;
        }
        lamp->blink_ms = 0;
    }
    show(lamp, lamp->wanted);
}
