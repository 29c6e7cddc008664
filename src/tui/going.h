/* Going to a step, a state, a sentence, or something that is searched for. */
#ifndef LRTUTOR_TUI_GOING_H
#define LRTUTOR_TUI_GOING_H

#include "tui/app.h"

void Going_to_step(App *app);
/* Gives false, after saying why, if the task has not got one more parse. */
bool Going_add_sentence(App *app, const char *text);
void Going_to_sentence(App *app);
void Search_open(App *app);

#endif
