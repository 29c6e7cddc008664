/* The precedence relations: how they are written and read, shown as a matrix, and explained. */
#ifndef LRTUTOR_TOPICS_OPERATOR_MATRIX_H
#define LRTUTOR_TOPICS_OPERATOR_MATRIX_H

#include "model/operator/precedence_table.h"
#include "present/fact.h"
#include "read/answer/writing.h"

/* Its id is the entry. */
extern const FactKind RELATION_FACT;

Line Matrix_sign(const View *v, Relation relation);
/* Reads a relation, with or without its dot. Gives RELATION_COUNT if none stands here. */
Relation Matrix_read_sign(Writing *s);
/* Writes "a ⋖ b". */
Line Matrix_relation(const View *v, RelationId id);
Line Matrix_reason(const View *v, Step step);
/* Lists the terminals and the end marker, in the notation's order. */
Symbols Matrix_terminals(const View *v);
/* Shows the matrix with the cell of two terminals in view. Either may be NONE. */
Sheet *Matrix_sheet(const View *v, SymbolId left, SymbolId right);

#endif
