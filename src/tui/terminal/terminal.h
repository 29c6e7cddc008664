/* The back end. It takes the terminal and gives it back, shows a grid on it, and waits for events.
 * Only this folder speaks to ncurses. */
#ifndef LRTUTOR_TUI_TERMINAL_TERMINAL_H
#define LRTUTOR_TUI_TERMINAL_TERMINAL_H

#include "tui/core/key.h"
#include "tui/core/screen_grid.h"

/* Gives NULL, or why there can be no screen. */
const char *Terminal_open(void);
void Terminal_close(void);
/* Waits for ever if `milliseconds` is negative. GONE says that the terminal is, or that a signal
 * asks us to end. */
Event Terminal_event(int milliseconds);
/* During long work: keeps the keys that were typed for later, and tells whether one cancels. */
bool Terminal_wants_to_cancel(void);
/* Lends the terminal to a program, and gives its exit status, or -1. */
int Terminal_run(char *const arguments[]);
/* If a signal asked us to end, ends as that signal would have. */
void Terminal_obey_signal(void);

Size Terminal_size(void);
void Terminal_show(const ScreenGrid *grid, ThemeId theme);

/* Writes over the last line, until the next grid is shown. */
void Terminal_show_status(const char *text);

#endif
