/* Saving the task in a new file, and editing the lesson's own. */
#ifndef LRTUTOR_TUI_SAVING_H
#define LRTUTOR_TUI_SAVING_H

#include "tui/app.h"

/* Saves the lesson's grammar under a free name; NULL if that fails. */
const char *Saving_grammar(App *app, Lesson *lesson);
void Saving_open(App *app);
void Editing_run(App *app);

#endif
