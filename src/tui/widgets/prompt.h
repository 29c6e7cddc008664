/* A question in one line, over the page of the mode below. */
#ifndef LRTUTOR_TUI_WIDGETS_PROMPT_H
#define LRTUTOR_TUI_WIDGETS_PROMPT_H

#include "tui/core/app.h"

typedef struct {
    const char *label;
    const char *hint;
    /* Gives false to stay open, after saying why. */
    bool (*accept)(App *app, const char *text);
} Prompt;

void Prompt_open(App *app, Prompt prompt);

#endif
