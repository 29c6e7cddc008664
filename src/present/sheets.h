/* The pictures of a lesson, each as it is at the view's step. */
#ifndef LRTUTOR_PRESENT_SHEETS_H
#define LRTUTOR_PRESENT_SHEETS_H

#include "present/sheet.h"

Sheet *Sheets_grammar(const View *v);
/* The task, its notes, and how the file was understood. */
Sheet *Sheets_reading(const View *v);
Line Sheets_precedence_line(const View *v);
Line Sheets_task_line(const View *v, const Task *task);

/* FIRST or FOLLOW, with what each pass added. */
Sheet *Sheets_passes(const View *v, Phase phase);
/* The finished sets, to look up. */
Sheet *Sheets_sets(const View *v, bool first, bool follow);

/* Below the sheet of a state, FOLLOW of the left sides of its complete items. */
void Sheets_add_follow_sets(Sheet *sheet, StateId state);

typedef enum { STATE_KERNEL_NOTE, STATE_WITH_EDGES } StateStyle;

Line Sheets_state_title(const View *v, const Automaton *a, StateId id);
Sheet *Sheets_state(const View *v, const Automaton *a, StateId state, StateStyle style);
/* All states, with all their items or only with their kernels. */
Sheet *Sheets_collection(const View *v, const Automaton *a, StateId focus, bool whole);
/* The gotos of the collection as a table. */
Sheet *Sheets_transitions(const View *v);
Sheet *Sheets_merges(const View *v, StateId focus);

/* With no `rows`, all of them. */
Sheet *Sheets_table(const View *v, Indices rows);
void Sheets_focus_table(Sheet *table, Cell cell, bool is_goto);
/* The head and the row names only. */
Sheet *Sheets_blank_table(const View *v, bool names_lookaheads);

/* On the screen, long stacks and inputs are cut to fit this many columns. */
Sheet *Sheets_trace(const View *v, uint32_t room);
/* The parts of the configuration after a move, each cut to a width. */
Line Sheets_stack(const View *v, uint32_t move, uint32_t width);
Line Sheets_input(const View *v, uint32_t move, uint32_t width);
Line Sheets_output(const View *v, uint32_t move, uint32_t width);
Line Sheets_form(const View *v, uint32_t move, uint32_t width);
Line Sheets_move(const View *v, uint32_t index);
/* NULL if it is too long to write out. */
Sheet *Sheets_derivation(const View *v);

#endif
