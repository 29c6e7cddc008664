/* What can be said of a grammar before any table is built, each fact with its witness. */
#ifndef LRTUTOR_GRAMMAR_FLAWS_H
#define LRTUTOR_GRAMMAR_FLAWS_H

#include "grammar/grammar.h"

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
Flaws Flaws_find(Arena *arena, const Grammar *g, FlawKind last);

#endif
