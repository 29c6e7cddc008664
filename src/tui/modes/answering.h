/* A task that asks for a grammar. The student's text is kept in a file of this folder, which can be
 * handed in, and is judged after each change. */
#ifndef LRTUTOR_TUI_MODES_ANSWERING_H
#define LRTUTOR_TUI_MODES_ANSWERING_H

#include "tui/core/mode.h"

void Answering_type(App *app);

/* A pasted grammar is the answer. */
void Answering_paste(App *app, const char *text);

void Answering_edit(App *app);

#endif
