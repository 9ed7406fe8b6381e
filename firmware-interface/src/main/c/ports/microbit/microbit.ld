/* The nRF51822 of the micro:bit v1: 256 KiB of flash in pages of 1 KiB, and 16 KiB of RAM. */
MEMORY
{
    /* The lengths of FIRMWARE and STATICS are budgets: past them, linking fails. */
    FIRMWARE (rx) : ORIGIN = 0x00000000, LENGTH = 24K
    COUNTER (r)   : ORIGIN = 0x00020000, LENGTH = 2K
    BANKS (r)     : ORIGIN = 0x00020800, LENGTH = 66K

    /* The stack is lowest, so that an overflow would fault and spoil nothing. */
    STACK (rw)    : ORIGIN = 0x20000000, LENGTH = 4K
    STATICS (rw)  : ORIGIN = 0x20001000, LENGTH = 2K
    GIVEN_ID (r)  : ORIGIN = 0x20003ff8, LENGTH = 8
}

counter_pages = ORIGIN(COUNTER);
banks = ORIGIN(BANKS);
stack_bottom = ORIGIN(STACK);
stack_top = ORIGIN(STACK) + LENGTH(STACK);
given_id = ORIGIN(GIVEN_ID);

ENTRY(on_reset)

SECTIONS
{
    .text : {
        KEEP(*(.vectors))
        *(.text* .rodata*)
    } > FIRMWARE

    .ARM.exidx : { *(.ARM.exidx*) } > FIRMWARE

    .data : ALIGN(4) { *(.data*) } > STATICS AT > FIRMWARE
    .bss (NOLOAD) : { *(.bss* COMMON) } > STATICS

    data_start = ADDR(.data);
    data_in_flash = LOADADDR(.data);
    data_size = SIZEOF(.data);
    bss_start = ADDR(.bss);
    bss_size = SIZEOF(.bss);
}
