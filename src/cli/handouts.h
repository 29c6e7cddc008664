/* --generate with --roster: an exercise for each student, with their worksheets and the keys. */
#ifndef LRTUTOR_CLI_HANDOUTS_H
#define LRTUTOR_CLI_HANDOUTS_H

#include "cli/run.h"

void Handouts_write(Printing *p);

#endif
