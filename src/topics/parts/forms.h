/* How the usual parts are written in grids, and what the forms of other methods share with them. */
#ifndef LRTUTOR_TOPICS_PARTS_FORMS_H
#define LRTUTOR_TOPICS_PARTS_FORMS_H

#include "present/marking/answer_sheet.h"

extern const PartForm SET_FORM;
extern const PartForm CONTEXT_FORM;
extern const PartForm VERDICT_FORM;
extern const PartForm ITEM_FORM;
extern const PartForm TABLE_FORM;
extern const PartForm TRACE_FORM;
extern const PartForm DERIVATION_FORM;

/* Tells which sets a part of this kind holds. */
SetKind SetForm_kind(const PartKind *kind);

Line SetForm_members(const View *v, Parts members);

/* Gives each row of items the state of the row above, unless it names one. */
void ItemForm_name_row(GridWork *w, uint32_t row);
/* Begins a row for the next state, which is one more than the highest so far. */
void ItemForm_add_state(GridWork *w, uint32_t row, uint32_t first_number);
/* Spells out an item in column 1 that was typed in short. A nonterminal
 * makes a row for each of its productions. Gives the last row. */
uint32_t ItemForm_spell_out(GridWork *w, uint32_t row);
GridChoices ItemForm_choices(GridWork *w, Spot at);
void ItemForm_move_dot(GridWork *w, Spot at, bool to_right);

/* The columns of a trace. */
enum { TRACE_STACK = 1, TRACE_INPUT, TRACE_ACTION };

void TraceForm_blank(GridWork *w);
/* Reads the grid as a trace whose own moves have these words, which may be NULL. */
void TraceForm_read(GridWork *w, WorkPart *part, const MoveWords *words);
/* Writes the input from this position on, with the end marker. */
Line TraceForm_input(const View *v, Symbols rest);
/* Writes the stack and the input into the next row, unless the student has. */
void TraceForm_follow(GridWork *w, uint32_t row, Strings stack, Symbols input);
/* Gives the words of a row's stack. */
Strings TraceForm_stack(const GridWork *w, uint32_t row);

#endif
