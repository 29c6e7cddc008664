/* A walk through the automaton. The symbols along the way are a viable prefix. */
#ifndef LRTUTOR_TUI_TOOLS_WALKING_H
#define LRTUTOR_TUI_TOOLS_WALKING_H

#include "tui/core/app.h"

void Walking_open(App *app);

#endif
