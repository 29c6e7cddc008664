/* Runs the user's editor on a file. */
#ifndef LRTUTOR_TUI_TERMINAL_EDITOR_H
#define LRTUTOR_TUI_TERMINAL_EDITOR_H

#include "base/arena.h"

bool Editor_run(Arena *arena, const char *path);

#endif
