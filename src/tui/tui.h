/* The screen. This is all that the command line needs to know of it. */
#ifndef LRTUTOR_TUI_TUI_H
#define LRTUTOR_TUI_TUI_H

#include "tui/core/screen_options.h"

/* Returns when the user quits. What kept it from starting is put in `diagnostics`. */
void Tui_run(Arena *arena, const TuiOptions *options, Diagnostics *diagnostics);
/* Gives the terminal back, if it is taken. Safe to call at any time. */
void Tui_restore_terminal(void);

#endif
