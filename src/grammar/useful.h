/* The productions that can take part in deriving a sentence. */
#ifndef LRTUTOR_GRAMMAR_USEFUL_H
#define LRTUTOR_GRAMMAR_USEFUL_H

#include "grammar/grammar.h"

/* Tells, by production, whether each of its symbols derives some string of terminals. */
bool *Useful_productive(Arena *arena, const Grammar *g);

/* Lists the productions of all sentences' trees, those nearest to the start symbol first. */
Indices Useful_productions(Arena *arena, const Grammar *g);

#endif
