/* What all the work that opens no screen shares. */
#ifndef LRTUTOR_CLI_RUN_H
#define LRTUTOR_CLI_RUN_H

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

#endif
