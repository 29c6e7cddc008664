/* The work that opens no screen. */
#ifndef LRTUTOR_CLI_PRINTING_H
#define LRTUTOR_CLI_PRINTING_H

#include "cli/options.h"

typedef struct {
    Arena *arena;
    const Arguments *arguments;
    Charset charset;
    Diagnostics *diagnostics;
    FILE *out;
    bool found_mistakes;
    bool met_unreadable;
} Printing;

void Printing_lesson(Printing *p, Lesson *lesson);

#endif
