/* Text to lines: comments, Markdown and LaTeX come off, and directives are carried out. */
#ifndef LRTUTOR_READ_GRAMMAR_LINES_H
#define LRTUTOR_READ_GRAMMAR_LINES_H

#include "read/grammar/reading.h"

void Lines_read(Reading *r, const char *text);

#endif
