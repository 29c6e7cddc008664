/* Finds the pieces that a lookahead string was put together from. */
#ifndef LRTUTOR_MODEL_SETS_PIECES_H
#define LRTUTOR_MODEL_SETS_PIECES_H

#include "model/sets/first.h"

/* A member of the FIRST set of a nonterminal. */
typedef struct {
    SymbolId symbol;
    LookaheadId member;
} FirstMember;

typedef struct {
    VEC(FirstMember) firsts; /* one for each nonterminal that gives a piece, from left to right */
    LookaheadId rest;        /* the member of the tail that completes the string, or NONE */
} Pieces;

/* A string of FIRST(symbols, then a member of `tail`) is made of one piece from each symbol in
 * turn. Finds such pieces among the members that the FIRST sets had before `step`. */
Pieces Pieces_find(Arena *arena, const First *first, LookaheadId string, Symbols symbols,
                   SetId tail, StepId step);

#endif
