#include "counter.h"

#include <stdbool.h>

#include "flash.h"

// Neither a write nor an erase that was cut short leaves a wrong value beside its complement.
typedef struct {
    uint32_t value;
    uint32_t complement;
} record;

enum { PER_PAGE = FLASH_PAGE_BYTES / sizeof(record), RECORDS = 2 * PER_PAGE, NONE = -1 };

extern const volatile record counter_pages[RECORDS]; // from microbit.ld

static int newest(void) {
    int found = NONE;
    for (int i = 0; i < RECORDS; i++) {
        uint32_t value = counter_pages[i].value;
        if (counter_pages[i].complement == ~value &&
            (found == NONE || value > counter_pages[found].value)) {
            found = i;
        }
    }
    return found;
}

static bool is_erased(int i) {
    return (counter_pages[i].value & counter_pages[i].complement) == UINT32_MAX;
}

uint32_t counter_load(void) {
    int i = newest();
    return i == NONE ? 0 : counter_pages[i].value;
}

void counter_store(uint32_t value) {
    int i = newest() + 1;
    while (i % PER_PAGE != 0 && !is_erased(i)) {
        i++;
    }
    if (i % PER_PAGE == 0) {
        i %= RECORDS;
        flash_erase(&counter_pages[i], FLASH_PAGE_BYTES);
    }
    const record next = {value, ~value};
    flash_write(&counter_pages[i], &next, sizeof next);
}
