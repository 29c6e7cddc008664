/* Two methods side by side. */
#ifndef LRTUTOR_TUI_TOOLS_COMPARING_H
#define LRTUTOR_TUI_TOOLS_COMPARING_H

#include "tui/core/app.h"

void Comparing_open(App *app);

#endif
