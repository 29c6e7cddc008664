/* The help is the commands of the mode below it. */
#ifndef LRTUTOR_TUI_WIDGETS_HELP_H
#define LRTUTOR_TUI_WIDGETS_HELP_H

#include "tui/core/app.h"

void Help_open(App *app);

/* The theme, help and quitting, which every mode has unless it takes text. */
extern const Command GENERAL_COMMANDS[];

#endif
