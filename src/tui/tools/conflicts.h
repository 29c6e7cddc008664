/* The list of conflicts, and the explanation of one, from which its examples can be replayed. */
#ifndef LRTUTOR_TUI_TOOLS_CONFLICTS_H
#define LRTUTOR_TUI_TOOLS_CONFLICTS_H

#include "tui/core/app.h"

void Conflicts_open(App *app);

#endif
