/* The bundled exercises as a course, and the grammars of this folder. */
#ifndef LRTUTOR_TUI_MODES_PICKER_H
#define LRTUTOR_TUI_MODES_PICKER_H

#include "tui/core/app.h"

void Picker_open(App *app);

#endif
