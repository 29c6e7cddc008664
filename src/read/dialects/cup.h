/* The grammar of a file for CUP, the LALR parser generator for Java. */
#ifndef LRTUTOR_READ_DIALECTS_CUP_H
#define LRTUTOR_READ_DIALECTS_CUP_H

#include "read/grammar/reading.h"

void Cup_read(Reading *r, const char *text);

#endif
