/* Gives the terminal back when a fault, such as a bad address, kills the program. */
#ifndef LRTUTOR_TUI_TERMINAL_RESCUE_H
#define LRTUTOR_TUI_TERMINAL_RESCUE_H

/* Remembers the modes of this terminal. Call it before ncurses changes them. */
void Rescue_note_modes(int descriptor);
/* Catches the fatal signals. The screen must be open. */
void Rescue_arm(void);
void Rescue_disarm(void);

#endif
