/* --list and --progress. */
#ifndef LRTUTOR_CLI_LISTING_H
#define LRTUTOR_CLI_LISTING_H

#include "cli/printing.h"

void Printing_list(Printing *p);
/* Of all saved tasks, or with a lesson, of its tasks. */
void Printing_progress(Printing *p, const Lesson *lesson);

#endif
