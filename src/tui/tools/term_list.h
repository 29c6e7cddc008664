/* The glossary, opened at the terms of the present step. */
#ifndef LRTUTOR_TUI_TOOLS_TERM_LIST_H
#define LRTUTOR_TUI_TOOLS_TERM_LIST_H

#include "tui/core/mode.h"

void TermList_open(App *app);

#endif
