// The rows of frames.txt.
#ifndef FRAME_EXAMPLE_H
#define FRAME_EXAMPLE_H

#include "row.h"

// Prints the row's outcome if it holds, or else what happened. Returns its line for the caller to
// free.
buffer run_frame_example(const row *example, FILE *outcome);

#endif
