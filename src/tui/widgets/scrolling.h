/* The commands that scroll and zoom the panes. */
#ifndef LRTUTOR_TUI_WIDGETS_SCROLLING_H
#define LRTUTOR_TUI_WIDGETS_SCROLLING_H

#include "tui/core/app.h"

void Scrolling_by_key(App *app);
void Scrolling_focus_next(App *app);
/* For a page of several panes. */
extern const Command PANE_COMMANDS[];

/* For a page that is one long text. */
extern const Command PAGER_COMMANDS[];

#endif
