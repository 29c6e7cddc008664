/* What can be said of a grammar before any table is built, each fact with its witness. */
#ifndef LRTUTOR_GRAMMAR_SANITY_H
#define LRTUTOR_GRAMMAR_SANITY_H

#include "grammar/grammar.h"

/* Which nonterminals derive the empty string, or which derive any string of terminals. */
typedef struct {
    ProductionId *witness; /* by symbol: the production that shows it, or NONE */
    Symbols order;         /* each comes after those that its witness uses */
} Derivers;

Derivers Sanity_nullable(Arena *arena, const Grammar *g);
Derivers Sanity_productive(Arena *arena, const Grammar *g);
/* By symbol. */
bool *Sanity_reachable(Arena *arena, const Grammar *g);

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

Recursion Sanity_recursion(Arena *arena, const Grammar *g, RecursionKind kind);
/* A shortest way from a recursive nonterminal back to itself, as cores: each has its dot before
 * the left side of the next. A dot that is not at the front hides behind nullable symbols. */
Indices Recursion_witness(Arena *arena, const Grammar *g, const Recursion *recursion,
                          SymbolId from);

typedef enum {
    FLAW_UNPRODUCTIVE,
    FLAW_UNREACHABLE,
    FLAW_CYCLE,
    FLAW_REPEATED,
    FLAW_LEFT_RECURSION,
    FLAW_COMMON_PREFIX,
} FlawKind;

typedef struct {
    FlawKind kind;
    SymbolId symbol;
    Indices witness; /* cores for a recursion; two productions for a repetition or a prefix */
} Flaw;

typedef VEC(Flaw) Flaws;

/* The flaws of all kinds up to `last`. */
Flaws Sanity_flaws(Arena *arena, const Grammar *g, FlawKind last);

#endif
