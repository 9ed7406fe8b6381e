// Ports and moves. A move's one-byte code is kind * 8 + port.
#ifndef HS_MOVE_H
#define HS_MOVE_H

#include <stdint.h>

enum { HS_PORTS = 6 };

typedef enum {
    HS_STAY,
    HS_EXPAND,
    HS_CONTRACT_TO_HEAD,
    HS_CONTRACT_TO_TAIL,
    HS_PUSH,
    HS_PULL,
} hs_move_kind;

static inline uint8_t hs_move_code(hs_move_kind kind, uint8_t port) {
    return (uint8_t)(kind * 8 + port);
}

// Any number modulo 6.
static inline uint8_t hs_port(int32_t number) {
    if (number >= 0 && number < HS_PORTS) {
        return (uint8_t)number; // a Cortex-M0 has no divider
    }
    return (uint8_t)((number % HS_PORTS + HS_PORTS) % HS_PORTS);
}

#endif
