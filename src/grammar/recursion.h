/* Cycles and left recursion. The nonterminals that lead to each other are found as strongly
 * connected components, by Kosaraju's algorithm (Aho, Hopcroft and Ullman, Data Structures and
 * Algorithms). */
#ifndef LRTUTOR_GRAMMAR_RECURSION_H
#define LRTUTOR_GRAMMAR_RECURSION_H

#include "grammar/grammar.h"

typedef enum {
    RECURSION_CYCLE, /* A =>+ A */
    RECURSION_LEFT,  /* A =>+ A ... */
} RecursionKind;

/* The nonterminals that lead back to themselves, and the ways in which they do. */
typedef struct {
    bool *follows;       /* by core: the symbol after this dot can stand in for the left side */
    uint32_t *component; /* by symbol: the same for two that lead to each other */
    bool *recursive;     /* by symbol */
    uint32_t count;      /* of recursive nonterminals */
} Recursion;

Recursion Recursion_find(Arena *arena, const Grammar *g, RecursionKind kind);
/* A shortest way from a recursive nonterminal back to itself, as cores: each has its dot before
 * the left side of the next. A dot that is not at the front hides behind nullable symbols. */
Indices Recursion_witness(Arena *arena, const Grammar *g, const Recursion *recursion,
                          SymbolId from);
/* Gives the witness of the first left recursion that the start symbol leads to; empty if none. */
Indices Recursion_first_reachable(Arena *arena, const Grammar *g);

#endif
