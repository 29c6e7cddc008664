/* The commands that every mode has, and the mouse. */
#ifndef LRTUTOR_TUI_PANES_H
#define LRTUTOR_TUI_PANES_H

#include "tui/app.h"

void Panes_scroll(App *app, uint32_t pane, int rows);
void Panes_scroll_by_key(App *app);
void Panes_focus_next(App *app);
/* Scrolling and zooming; help and quitting; leaving a mode. */
extern const Command PANE_COMMANDS[];
extern const Command GENERAL_COMMANDS[];
void Mouse_take(App *app);

#endif
