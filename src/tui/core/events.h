/* Hands a key or a click to the mode on top. */
#ifndef LRTUTOR_TUI_CORE_EVENTS_H
#define LRTUTOR_TUI_CORE_EVENTS_H

#include "tui/core/app.h"

/* The screen must be drawn between any two events. */
void Events_take(App *app, Event event);

/* Gives the command that the mode has for this key, or NULL. */
const Command *Events_command(const Mode *mode, Key key);

/* A front end that knows what was clicked says so with these. The hit may be NULL, and the row
 * NONE. */
void Events_click(App *app, uint32_t pane, const Hit *hit, uint32_t row);
void Events_choose_tab(App *app, uint32_t tab);

#endif
