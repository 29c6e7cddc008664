/* The parser rules of an ANTLR 4 grammar. The lexer's rules only give names to tokens. */
#ifndef LRTUTOR_READ_DIALECTS_ANTLR_H
#define LRTUTOR_READ_DIALECTS_ANTLR_H

#include "read/grammar/reading.h"

void Antlr_read(Reading *r, const char *text);

#endif
