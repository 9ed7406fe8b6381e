// The serial line of host-module.
#ifndef TERMINAL_H
#define TERMINAL_H

// Opens a new pseudo-terminal, prints its path, and returns the module's end, which never blocks.
int terminal_open(void);

#endif
