/* Transformations: the menu, and one of them step by step. */
#ifndef LRTUTOR_TUI_TOOLS_TRANSFORMING_H
#define LRTUTOR_TUI_TOOLS_TRANSFORMING_H

#include "tui/core/app.h"

/* Shows one transformation step by step. */
void Transforming_begin(App *app, Transformation kind);

void Transforming_open(App *app);

#endif
