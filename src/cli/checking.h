/* --check: marks the answers against one exercise, or each against its student's own. */
#ifndef LRTUTOR_CLI_CHECKING_H
#define LRTUTOR_CLI_CHECKING_H

#include "cli/run.h"

/* Adds the marks to the report, whose tasks must be built. */
void Checking_mark(Printing *p, Report *report);

/* Marks a class whose exercises are in a folder, each under its student's ID. */
void Checking_class(Printing *p);

#endif
