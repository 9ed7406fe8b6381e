// From reset to main().
#include <string.h>

#include "display.h"
#include "nrf51.h"
#include "uart.h"

// From microbit.ld. A size is the address of its symbol.
extern uint8_t data_start[], data_in_flash[], data_size[], bss_start[], bss_size[];
extern uint32_t stack_bottom[], stack_top[];

int main(void);
void on_reset(void);

enum { RESET = 1, NMI, HARD_FAULT, FIRST_IRQ = 16 };

#define SYSTEM_RESET_REQUEST 0x05FA0004
#define UNUSED_STACK 0x5AFE5AFE

// The controller puts a module that was reset back to work.
static void on_fault(void) {
    SCB_AIRCR = SYSTEM_RESET_REQUEST;
    for (;;) {
    }
}

// What is left of the paint tells a debugger how deep the stack has been.
static void paint_stack(void) {
    uintptr_t in_use;
    __asm__("mov %0, sp" : "=r"(in_use));
    for (volatile uint32_t *word = stack_bottom; (uintptr_t)word < in_use; word++) {
        *word = UNUSED_STACK;
    }
}

void on_reset(void) {
    paint_stack();
    memcpy(data_start, data_in_flash, (size_t)data_size);
    memset(bss_start, 0, (size_t)bss_size);
    main();
}

__attribute__((section(".vectors"), used)) static const uintptr_t vectors[] = {
    (uintptr_t)stack_top,
    [RESET] = (uintptr_t)on_reset,
    [NMI] = (uintptr_t)on_fault,
    [HARD_FAULT] = (uintptr_t)on_fault,
    [FIRST_IRQ + UART_IRQ] = (uintptr_t)uart_on_interrupt,
    [FIRST_IRQ + TIMER_IRQ] = (uintptr_t)display_on_interrupt,
};
