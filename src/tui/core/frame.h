/* What surrounds the panes: the top line, the tabs, the notes, the input and the key bar. */
#ifndef LRTUTOR_TUI_CORE_FRAME_H
#define LRTUTOR_TUI_CORE_FRAME_H

#include "tui/core/app.h"

/* Paints the page of the mode on top into the grid of the app's canvas. */
void Frame_draw(App *app);

#endif
