/* The page of the mode on top, complete and ready for any front end. */
#ifndef LRTUTOR_TUI_CORE_COMPOSING_H
#define LRTUTOR_TUI_CORE_COMPOSING_H

#include "tui/core/app.h"

/* Forgets the last drawing, and gives the view for the next. */
const View *Composing_begin(App *app);

/* Fills in what the mode leaves to the lesson: the tabs, the status and any notice. */
Page Composing_page(App *app, const View *v);

#endif
