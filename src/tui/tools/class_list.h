/* The classes that the grammar is in, from which a method can be opened. */
#ifndef LRTUTOR_TUI_TOOLS_CLASS_LIST_H
#define LRTUTOR_TUI_TOOLS_CLASS_LIST_H

#include "tui/core/app.h"

void ClassList_open(App *app);

#endif
