// A row of an example table. src/test/examples/README.md defines the form.
#ifndef ROW_H
#define ROW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum { ROW_CLAUSES = 32 };

typedef struct {
    const char *keyword;
    const char *rest;
} clause;

typedef struct {
    const char *name;
    clause clauses[ROW_CLAUSES];
    size_t count;
    const char *outcome;
} row;

// On the heap and never longer than `size`, so that ASan sees any read past the end.
typedef struct {
    uint8_t *bytes;
    size_t size;
} buffer;

// Reads a table's next row with its indented lines. The caller frees it. NULL at the end.
char *row_read(FILE *table);

// Cuts up the text, which must outlive the row.
row row_parse(char *text);

bool clause_is(const clause *c, const char *keyword);

void buffer_add(buffer *to, const void *bytes, size_t size);

void buffer_add_hex(buffer *to, const char *hex);

void print_hex(FILE *out, const uint8_t *bytes, size_t size);

// Ends the process: the table itself is wrong.
void bad_table(const char *what, const char *where);

#endif
