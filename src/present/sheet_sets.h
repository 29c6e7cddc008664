/* FIRST and FOLLOW as sheets. */
#ifndef LRTUTOR_PRESENT_SHEET_SETS_H
#define LRTUTOR_PRESENT_SHEET_SETS_H

#include "present/sheet.h"

/* FIRST or FOLLOW, with what each pass added. */
Sheet *Sheets_passes(const View *v, Phase phase);
/* The finished sets, to look up. */
Sheet *Sheets_sets(const View *v, bool first, bool follow);
/* Below the sheet of a state, FOLLOW of the left sides of its complete items. */
void Sheets_add_follow_sets(Sheet *sheet, StateId state);

#endif
