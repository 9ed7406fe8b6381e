// Rules 2 to 8 of docs/machine.md. The machine checks nothing that is proved here.
#ifndef HS_VERIFIER_H
#define HS_VERIFIER_H

#include <stdbool.h>
#include <stdint.h>

// Takes about 1 KiB of stack.
bool hs_verify(const uint8_t *code, uint32_t size, uint32_t activate, uint32_t light);

#endif
