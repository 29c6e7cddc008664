/* A question in one line, over the page of the mode below. */
#ifndef LRTUTOR_TUI_PROMPT_H
#define LRTUTOR_TUI_PROMPT_H

#include "tui/app.h"

void Prompt_open(App *app, Prompt prompt);
extern const Mode PROMPT_MODE;

#endif
