/* What is left of Markdown and HTML in a rule that was copied from a page. */
#ifndef LRTUTOR_READ_GRAMMAR_MARKUP_H
#define LRTUTOR_READ_GRAMMAR_MARKUP_H

#include "read/grammar/reading.h"

const char *Markup_undress(Reading *r, const char *line);
/* Turns the rows of each Markdown table into plain lines. */
void Markup_open_tables(Reading *r, Strings lines);

#endif
