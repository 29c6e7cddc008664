/* Warnings about symbols that were read, but perhaps not as they were meant. */
#ifndef LRTUTOR_READ_GRAMMAR_DOUBTS_H
#define LRTUTOR_READ_GRAMMAR_DOUBTS_H

#include "read/grammar/reading.h"

void Doubts_raise(Reading *r);

#endif
