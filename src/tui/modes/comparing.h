/* Two methods side by side. */
#ifndef LRTUTOR_TUI_MODES_COMPARING_H
#define LRTUTOR_TUI_MODES_COMPARING_H

#include "tui/core/app.h"

void Comparing_open(App *app);

#endif
