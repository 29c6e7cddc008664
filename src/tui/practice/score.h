/* The score of a task's practice, as a page. */
#ifndef LRTUTOR_TUI_PRACTICE_SCORE_H
#define LRTUTOR_TUI_PRACTICE_SCORE_H

#include "tui/core/mode.h"
#include "tutor/practice/practice.h"

Page Score_page(const View *v, const Practice *practice);

#endif
