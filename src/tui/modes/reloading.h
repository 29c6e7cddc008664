/* Reads the lesson again after an edit, and goes back to where the user was. */
#ifndef LRTUTOR_TUI_MODES_RELOADING_H
#define LRTUTOR_TUI_MODES_RELOADING_H

#include "tui/core/mode.h"

/* Gives false, after saying why, if the lesson cannot be read. */
bool Reloading_run(App *app, LessonRequest request);

#endif
