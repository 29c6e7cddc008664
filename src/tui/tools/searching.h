/* Finding a symbol, a state or a production. */
#ifndef LRTUTOR_TUI_TOOLS_SEARCHING_H
#define LRTUTOR_TUI_TOOLS_SEARCHING_H

#include "tui/core/app.h"

void Searching_open(App *app);

#endif
