/* An LL(k) table: A -> w is predicted on each string of FIRST(w L). In the strong table a row is a
 * nonterminal and L its FOLLOW set; in the full one a row is a context and L its local follow set.
 */
#ifndef LRTUTOR_MODEL_LL_LL_TABLE_H
#define LRTUTOR_MODEL_LL_LL_TABLE_H

#include "model/construction.h"

/* Fills the table, as the next phase of the construction's history. */
const Table *LlTable_build(Construction *c);

/* True if the right side alone does not give the entry's lookahead, so that it takes FOLLOW. */
bool LlTable_is_by_follow(Arena *arena, const Construction *c, EntryId entry);

#endif
