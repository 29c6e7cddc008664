/* Signs that may be terminals, or may give a right side its shape: bars, joiners, brackets, EBNF.
 */
#ifndef LRTUTOR_READ_GRAMMAR_SIGNS_H
#define LRTUTOR_READ_GRAMMAR_SIGNS_H

#include "read/grammar/reading.h"

/* Gives the signs that separate alternatives in this file. The list ends in NULL. */
const char *const *Signs_choose_bars(Reading *r);
/* Decides whether brackets and * + ? are terminals. */
void Signs_choose_ebnf(Reading *r);
/* Takes out a sign that only separates the symbols, as in A -> x$B. */
void Signs_drop_joiner(Reading *r);
/* Where EBNF is only guessed and no terminal is in quotes, a sign that would have no effect as an
 * operator is a terminal: the + of [+ | -], and the brackets of F -> (E). */
void Signs_keep_terminals(Reading *r);

#endif
