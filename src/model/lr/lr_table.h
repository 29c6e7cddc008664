/* ACTION and GOTO, read off the items of each state. The LR methods differ only in the columns
 * under which a complete item reduces. */
#ifndef LRTUTOR_MODEL_LR_LR_TABLE_H
#define LRTUTOR_MODEL_LR_LR_TABLE_H

#include "model/construction.h"

/* The columns under which a complete item reduces. */
SetId LrTable_reduce_columns(const Construction *c, ItemId item);
/* Fills the table from the construction's automaton, as the next phase of its history. */
const Table *LrTable_build(Construction *c);
/* The items of the row's state that call for the entry. */
Indices LrTable_items_behind(Arena *arena, const Construction *c, EntryId entry);

#endif
