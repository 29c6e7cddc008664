/* Two readings of the file side by side, of which the user picks one. */
#ifndef LRTUTOR_TUI_MODES_DOUBTING_H
#define LRTUTOR_TUI_MODES_DOUBTING_H

#include "tui/core/app.h"

/* Asks about the first doubt of the lesson, if it has one. */
void Doubting_open(App *app);

#endif
