/* Which nonterminals derive the empty string, and which derive any string of terminals. */
#ifndef LRTUTOR_GRAMMAR_DERIVERS_H
#define LRTUTOR_GRAMMAR_DERIVERS_H

#include "grammar/grammar.h"

typedef struct {
    ProductionId *witness; /* by symbol: the production that shows it, or NONE */
    Symbols order;         /* each comes after those that its witness uses */
} Derivers;

Derivers Derivers_nullable(Arena *arena, const Grammar *g);
Derivers Derivers_productive(Arena *arena, const Grammar *g);

#endif
