/* What the name of the output file says about the format, and which files it must not be. */
#ifndef LRTUTOR_CLI_DESTINATION_H
#define LRTUTOR_CLI_DESTINATION_H

#include "cli/options.h"

/* Settles the format, where the options leave it to the ending of the output file. */
void Destination_choose_format(Arguments *a, Diagnostics *diagnostics);

/* Refuses an output file that is one of the inputs. The lesson may be NULL. */
void Destination_check(Arena *arena, const Arguments *a, const Lesson *lesson,
                       Diagnostics *diagnostics);

#endif
