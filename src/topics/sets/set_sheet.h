/* FIRST and FOLLOW as sheets. */
#ifndef LRTUTOR_TOPICS_SETS_SET_SHEET_H
#define LRTUTOR_TOPICS_SETS_SET_SHEET_H

#include "present/sheet.h"

/* FIRST or FOLLOW, with what each pass added. */
Sheet *SetSheet_passes(const View *v, const Passes *passes);
/* The finished sets, to look up. */
Sheet *SetSheet_finished(const View *v, bool with_follow);
/* Below the sheet of a state, FOLLOW of the left sides of its complete items. */
void SetSheet_add_follow_footer(Sheet *sheet, StateId state);

#endif
