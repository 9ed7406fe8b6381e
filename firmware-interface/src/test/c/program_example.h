// The rows of machine.txt and verifier.txt.
#ifndef PROGRAM_EXAMPLE_H
#define PROGRAM_EXAMPLE_H

#include "row.h"

// Prints the row's outcome, and returns its serialized image for the caller to free.
buffer run_program_example(const row *example, FILE *outcome);

#endif
