/* FIRST and FOLLOW as sheets. */
#ifndef LRTUTOR_TOPICS_SETS_SET_SHEET_H
#define LRTUTOR_TOPICS_SETS_SET_SHEET_H

#include "present/sheet.h"

/* Shows FIRST or FOLLOW, with what each pass has added. */
Sheet *SetSheet_passes(const View *v, const Passes *passes);
/* Shows FIRST, and FOLLOW beside it if asked, to be looked up. */
Sheet *SetSheet_finished(const View *v, bool with_follow);
/* Below the sheet of a state, FOLLOW of the left sides of its complete items. */
void SetSheet_add_follow_footer(Sheet *sheet, StateId state);

#endif
