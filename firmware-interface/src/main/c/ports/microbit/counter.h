// A rising counter in two pages of flash. A store appends a record, so a page is erased only once
// in 256 stores, and never while it holds the newest record.
#ifndef COUNTER_H
#define COUNTER_H

#include <stdint.h>

uint32_t counter_load(void);

void counter_store(uint32_t value);

#endif
