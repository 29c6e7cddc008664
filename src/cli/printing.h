/* The work that opens no screen. */
#ifndef LRTUTOR_CLI_PRINTING_H
#define LRTUTOR_CLI_PRINTING_H

#include "cli/options.h"
#include "cli/run.h"

void Printing_lesson(Printing *p, Lesson *lesson);

#endif
