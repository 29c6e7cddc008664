/* Transformations: the menu, and one of them step by step. */
#ifndef LRTUTOR_TUI_MODES_TRANSFORMING_H
#define LRTUTOR_TUI_MODES_TRANSFORMING_H

#include "tui/core/app.h"

void Transforming_open(App *app);

#endif
