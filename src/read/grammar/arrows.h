/* Which arrow the file uses, and which arrows are not those of rules. */
#ifndef LRTUTOR_READ_GRAMMAR_ARROWS_H
#define LRTUTOR_READ_GRAMMAR_ARROWS_H

#include "read/grammar/rule_head.h"

bool Head_is_strong(Head head);
/* True of a line that starts with a bar. */
bool Rule_goes_on(const char *text);
/* The first strong arrow in the text, or NULL. */
const char *Arrow_find(const char *text);
void Arrow_choose(Reading *r);

/* A symbol font turns a pasted arrow into any sign, such as à. It shows by beginning every rule. */
void Arrow_trim_unknown(Reading *r);

#endif
