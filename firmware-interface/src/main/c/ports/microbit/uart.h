// The serial line to the USB interface chip: 115,200 baud, 8N1.
#ifndef UART_H
#define UART_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

void uart_start(void);

// Sleeps until any interrupt, unless a byte is waiting.
void uart_sleep(void);

// False if no byte is waiting.
bool uart_take(uint8_t *byte);

void uart_send(const uint8_t *bytes, size_t size);

void uart_on_interrupt(void);

#endif
