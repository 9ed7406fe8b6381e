// The chip's own flash. Erasing sets a page's bits, and writing can only clear them.
#ifndef FLASH_H
#define FLASH_H

#include <stddef.h>
#include <stdint.h>

enum { FLASH_PAGE_BYTES = 1024 };

// Erases whole pages, from the one that starts at `first`. Each stops the processor for 22 ms.
void flash_erase(const volatile void *first, size_t size);

// `to` is on a word boundary.
void flash_write(const volatile void *to, const void *bytes, size_t size);

#endif
