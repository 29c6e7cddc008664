/* Lines that declare a grammar's sets, as in G = (N, T, P, S), with or without their names. */
#ifndef LRTUTOR_READ_GRAMMAR_HEADERS_H
#define LRTUTOR_READ_GRAMMAR_HEADERS_H

#include "read/grammar/reading.h"

/* Takes the lines that declare sets, such as "N = {S, A}", out of `lines`. */
void Headers_read(Reading *r);
/* Takes the lines of bare symbols and counts out of those that lie outside the rules. */
void Headers_read_bare(Reading *r, Phrases *outside);
/* True if the text stands in some right side, if only as a part of a word. */
bool Headers_is_in_a_rule(const Reading *r, const char *word);
/* True if it stands there as a whole word. */
bool Headers_is_a_word_of_a_rule(const Reading *r, const char *word);
/* True of "terminals", "start" and the other names of a header. */
bool Headers_is_key(const char *word);

#endif
