/* Saving the task in a new file. */
#ifndef LRTUTOR_TUI_TOOLS_SAVING_H
#define LRTUTOR_TUI_TOOLS_SAVING_H

#include "tui/core/app.h"

/* Saves the lesson's grammar under a free name; NULL if that fails. */
const char *Saving_grammar(App *app, Lesson *lesson);
void Saving_open(App *app);

/* Gives the name of a file that does not exist yet, after that of the lesson. */
const char *Saving_free_path(const App *app, const char *suffix, const char *ending);

#endif
