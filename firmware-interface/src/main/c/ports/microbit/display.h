// The 5 by 5 LEDs, and the timer that scans them.
#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdint.h>

enum { DISPLAY_SIDE = 5 };

void display_start(void);

// Takes the lines from the top, one after the other, with '#' for each LED that is on.
void display_show(const char *picture);

// Counts scans, so it stands still while flash is erased: good enough for a board without motors.
uint32_t display_millis(void);

void display_on_interrupt(void);

#endif
