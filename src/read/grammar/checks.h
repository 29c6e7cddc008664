/* What is said of a grammar once it has been read: its flaws, its numbers and its start symbol. */
#ifndef LRTUTOR_READ_GRAMMAR_CHECKS_H
#define LRTUTOR_READ_GRAMMAR_CHECKS_H

#include "read/grammar/reading.h"

void Checks_run(Reading *r, const Grammar *g);

#endif
