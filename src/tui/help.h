/* The help is the commands of the mode below it. */
#ifndef LRTUTOR_TUI_HELP_H
#define LRTUTOR_TUI_HELP_H

#include "tui/app.h"

void Help_open(App *app);

#endif
