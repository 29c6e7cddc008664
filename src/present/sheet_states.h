/* Item sets as sheets. */
#ifndef LRTUTOR_PRESENT_SHEET_STATES_H
#define LRTUTOR_PRESENT_SHEET_STATES_H

#include "present/sheet.h"
#include "present/sheets.h"

Line Sheets_state_title(const View *v, const Automaton *a, StateId id);
Sheet *Sheets_state(const View *v, const Automaton *a, StateId state, StateStyle style);
/* All states, with all their items or only with their kernels. */
Sheet *Sheets_collection(const View *v, const Automaton *a, StateId focus, bool whole);
/* The gotos of the collection as a table. */
Sheet *Sheets_transitions(const View *v);
Sheet *Sheets_merges(const View *v, StateId focus);

#endif
