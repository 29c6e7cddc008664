/* Shift or reduce, as yacc decides it: by the precedence of the terminal and of the production. */
#ifndef LRTUTOR_MODEL_TABLE_PRECEDENCE_H
#define LRTUTOR_MODEL_TABLE_PRECEDENCE_H

#include "model/table/table_builder.h"

/* Settles what precedence can in one cell, whose entries are in the order of Table_sort. */
void Precedence_settle(TableBuilder *b, Cell cell, Indices entries);

/* The fact is the settlement. */
extern const StepKind STEP_PRECEDENCE;
/* Lets a reduction win over an earlier one that binds less tightly, as Happy does. The entries must
 * be sorted. */
void Precedence_settle_reductions(TableBuilder *b, Cell cell, Indices entries);

#endif
