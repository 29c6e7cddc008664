/* Choosing a method from the list of all. */
#ifndef LRTUTOR_TUI_TOOLS_METHOD_MENU_H
#define LRTUTOR_TUI_TOOLS_METHOD_MENU_H

#include "tui/widgets/menu.h"

/* Shows the task with that method, at the first step of the phase if it has one. */
bool MethodMenu_switch(App *app, const Method *method, const char *phase);
void MethodMenu_open(App *app);

/* Lists the methods, for any menu that chooses one. */
Sheet *MethodMenu_sheet(App *app, const Menu *menu, const View *v);

#endif
