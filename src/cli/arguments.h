/* Reads the command line. */
#ifndef LRTUTOR_CLI_ARGUMENTS_H
#define LRTUTOR_CLI_ARGUMENTS_H

#include "cli/options.h"

/* What is wrong with them goes to `diagnostics`. */
Arguments Arguments_read(Arena *arena, int count, char **words, Diagnostics *diagnostics);
/* The value of --lang, which is needed before anything can be reported; or NULL. */
const char *Arguments_language(Arena *arena, int count, char **words);

#endif
