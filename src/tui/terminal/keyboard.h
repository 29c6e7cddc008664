/* Turns what curses reads into events: keys, clicks and pastes. */
#ifndef LRTUTOR_TUI_TERMINAL_KEYBOARD_H
#define LRTUTOR_TUI_TERMINAL_KEYBOARD_H

#include "tui/core/key.h"

/* Terminals disagree on these keys, and TERM often names another than the one in use. */
void Keyboard_open(void);

/* Gives NO_KEY if nothing comes in that time, or if a signal does. */
Event Keyboard_read(int milliseconds);

#endif
