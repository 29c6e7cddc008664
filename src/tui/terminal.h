/* Taking the terminal and giving it back, and the keys that come from it. */
#ifndef LRTUTOR_TUI_TERMINAL_H
#define LRTUTOR_TUI_TERMINAL_H

#include "base/base.h"

#include <curses.h>

/* A character, or SPECIAL of one of the KEY_ codes of curses. */
typedef uint32_t Key;
#define SPECIAL(code) ((Key)(0x110000 + (code)))
#define CONTROL(letter) ((Key)((letter)&0x1F))
enum { ESCAPE = 27, ENTER = '\n', TAB = '\t', NO_KEY = 0, GONE = 0x120000 };

/* Gives NULL, or why there can be no screen. */
const char *Terminal_open(void);
void Terminal_close(void);
/* Waits for ever if `milliseconds` is negative. GONE says that the terminal is, or that a signal
 * asks us to end. */
Key Terminal_key(int milliseconds);
/* During long work: keeps the keys that were typed for later, and tells whether one cancels. */
bool Terminal_wants_to_cancel(void);
/* Lends the terminal to a program, and gives its exit status, or -1. */
int Terminal_run(char *const arguments[]);
/* If a signal asked us to end, ends as that signal would have. */
void Terminal_obey_signal(void);

#endif
