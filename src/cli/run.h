/* What all the work that opens no screen shares. */
#ifndef LRTUTOR_CLI_RUN_H
#define LRTUTOR_CLI_RUN_H

#include "cli/options.h"
#include "read/markup/archive.h"

typedef struct {
    Arena *arena;
    const Arguments *arguments;
    Charset charset;
    Diagnostics *diagnostics;
    FILE *out;
    bool found_mistakes;
    bool met_unreadable;
    VEC(Archive *) archives; /* of answers, while they are open */
} Printing;

#endif
