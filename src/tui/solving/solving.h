/* The sheet: the student writes the tasks' answers into grids, and has them checked when they ask.
 */
#ifndef LRTUTOR_TUI_SOLVING_SOLVING_H
#define LRTUTOR_TUI_SOLVING_SOLVING_H

#include "tui/core/app.h"

/* Opens the sheet of the lesson, where it was left or else at the task that is shown. */
void Solving_open(App *app);

/* Opens it at this part. The work is in `file`, or with NULL where it usually is. */
void Solving_open_at(App *app, const char *file, uint32_t part);

#endif
