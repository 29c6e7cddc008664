/* Editing the lesson's file, and reading it again. */
#ifndef LRTUTOR_TUI_MODES_EDITING_H
#define LRTUTOR_TUI_MODES_EDITING_H

#include "tui/core/app.h"

void Editing_run(App *app);

#endif
