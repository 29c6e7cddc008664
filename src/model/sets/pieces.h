/* Finding the pieces that a lookahead string was put together from. */
#ifndef LRTUTOR_MODEL_SETS_PIECES_H
#define LRTUTOR_MODEL_SETS_PIECES_H

#include "model/why.h"

/* A string of FIRST(symbols, then a member of `tail`) is made of one piece from each symbol in
 * turn. This appends the FIRST facts, born before `step`, that give the pieces, and returns the
 * member of `tail` that gives the rest, or NONE if it takes none. */
LookaheadId Why_split(Arena *arena, const Construction *c, LookaheadId string, Symbols symbols,
                      SetId tail, StepId step, Facts *pieces);

#endif
