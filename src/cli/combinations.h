/* Options that need each other, or that exclude each other. None is passed over in silence. */
#ifndef LRTUTOR_CLI_COMBINATIONS_H
#define LRTUTOR_CLI_COMBINATIONS_H

#include "cli/options.h"

/* Reports options that make no sense together. */
void Arguments_check(const Arguments *a, Diagnostics *diagnostics);

#endif
