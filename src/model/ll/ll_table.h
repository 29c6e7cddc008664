/* The strong LL(k) table: A -> w is predicted on each string of FIRST(w FOLLOW(A)). */
#ifndef LRTUTOR_MODEL_LL_LL_TABLE_H
#define LRTUTOR_MODEL_LL_LL_TABLE_H

#include "model/construction.h"

/* Fills the table from the construction's FIRST and FOLLOW, as the next phase of its history. */
const Table *LlTable_build(Construction *c);

/* True if the right side alone does not give the entry's lookahead, so that it takes FOLLOW. */
bool LlTable_is_by_follow(Arena *arena, const Construction *c, EntryId entry);

#endif
