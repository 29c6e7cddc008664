/* Earley's items and sets: how they are written, read and shown, and what each item follows from.
 */
#ifndef LRTUTOR_TOPICS_EARLEY_EARLEY_SETS_H
#define LRTUTOR_TOPICS_EARLEY_EARLEY_SETS_H

#include "model/earley/chart.h"
#include "present/fact.h"
#include "read/answer/parts.h"

/* Its id is the item, and its member the number of the parse in its task. */
extern const FactKind EARLEY_FACT;

Line EarleySets_name(const View *v, uint32_t set);
/* As a part of an answer, an item has its core for the id and its origin for the number. */
Part EarleySets_part(const Chart *chart, EarleyItemId id);
Line EarleySets_show(const View *v, Part item);
/* Reads "[A -> x . y, 0]", "A -> x . y (0)" and the like. */
bool EarleySets_read(Writing *s, Part *item);
Step EarleySets_step(const Parse *parse, EarleyItemId id);
/* Counts the items that are there at the view's step. */
uint32_t EarleySets_born(const View *v);
/* Shows all the sets so far, with the latest item in view. */
Sheet *EarleySets_all(const View *v);
/* Shows one set, with this item in view. */
Sheet *EarleySets_one(const View *v, uint32_t set, EarleyItemId focus);

#endif
