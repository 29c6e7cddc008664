/* What comes along with rules that are copied from a page: the marks of Markdown and HTML, a table,
 * a drawn box, numbers in a margin, or braces round each rule. */
#ifndef LRTUTOR_READ_GRAMMAR_MARKUP_H
#define LRTUTOR_READ_GRAMMAR_MARKUP_H

#include "read/grammar/reading.h"

const char *Markup_undress(Reading *r, const char *line);
/* Turns the rows of each Markdown table into plain lines. */
void Markup_open_tables(Reading *r, Strings lines);
/* Takes a box, a margin or the braces off the lines. */
void Markup_open_frames(Reading *r, Strings lines);

#endif
