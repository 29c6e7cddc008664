/* Opens the screen on a lesson, on practice or on the picker. */
#ifndef LRTUTOR_TUI_START_H
#define LRTUTOR_TUI_START_H

#include "tui/core/app.h"

App *Start_app(Arena *arena, const TuiOptions *options, Size size, Diagnostics *diagnostics);

#endif
