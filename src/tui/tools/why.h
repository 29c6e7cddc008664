/* A cursor on any fact, with its reason, and a trail through the facts that it came from. */
#ifndef LRTUTOR_TUI_TOOLS_WHY_H
#define LRTUTOR_TUI_TOOLS_WHY_H

#include "tui/core/app.h"

void Why_open_on(App *app, Fact fact, uint32_t pane);
/* It starts on what is new, or else on the first fact of the pane that scrolls. */
void Why_open(App *app);

#endif
