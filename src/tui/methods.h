/* Choosing a method: from the list, from the overview of classes, or to compare with. */
#ifndef LRTUTOR_TUI_METHODS_H
#define LRTUTOR_TUI_METHODS_H

#include "tui/app.h"

/* Shows the task with that method, at the first step of the phase if it has one. */
bool Methods_switch(App *app, const Method *method, const char *phase);
void Methods_open(App *app);
void Classes_open(App *app);
void Comparing_open(App *app);

#endif
