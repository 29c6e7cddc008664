/* Symbols to productions. Each piece of EBNF becomes a new nonterminal, whose rules follow the
 * file's own. A repetition recurses to the right, which suits LL and LR alike. */
#ifndef LRTUTOR_READ_GRAMMAR_PRODUCTIONS_H
#define LRTUTOR_READ_GRAMMAR_PRODUCTIONS_H

#include "read/grammar/reading.h"

void Productions_read(Reading *r);

#endif
