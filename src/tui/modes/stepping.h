/* The lesson, step by step. */
#ifndef LRTUTOR_TUI_MODES_STEPPING_H
#define LRTUTOR_TUI_MODES_STEPPING_H

#include "tui/core/mode.h"

extern const Mode LESSON_MODE;

#endif
