/* Hands a key or a click to the mode on top. */
#ifndef LRTUTOR_TUI_CORE_EVENTS_H
#define LRTUTOR_TUI_CORE_EVENTS_H

#include "tui/core/app.h"

/* The screen must be drawn between any two events. */
void Events_take(App *app, Event event);

#endif
