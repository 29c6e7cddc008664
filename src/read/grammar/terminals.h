/* Warnings about symbols that were read, but perhaps not as they were meant. */
#ifndef LRTUTOR_READ_GRAMMAR_TERMINALS_H
#define LRTUTOR_READ_GRAMMAR_TERMINALS_H

#include "read/grammar/reading.h"

void Terminals_check(Reading *r);

#endif
