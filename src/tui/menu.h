/* A list to choose from. */
#ifndef LRTUTOR_TUI_MENU_H
#define LRTUTOR_TUI_MENU_H

#include "tui/app.h"

/* Lets the arrow keys move a choice among `count`. */
uint32_t Menu_moved(const App *app, uint32_t chosen, uint32_t count);
void Menu_open(App *app, Menu menu);

#endif
