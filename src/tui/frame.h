/* What surrounds the panes: the top line, the tabs, the notes, the input and the key bar. */
#ifndef LRTUTOR_TUI_FRAME_H
#define LRTUTOR_TUI_FRAME_H

#include "tui/app.h"

void App_draw(App *app);

#endif
