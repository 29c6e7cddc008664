/* Keeps the grammars that were typed on the screen, which have no file of their own. */
#ifndef LRTUTOR_TUI_CORE_TYPED_H
#define LRTUTOR_TUI_CORE_TYPED_H

#include "tui/core/app.h"

/* Stores the text beside the progress, and has the program's last words say where. Gives the path,
 * or NULL if the text is blank or cannot be stored; the last words then hold the text itself. */
const char *Typed_keep(App *app, const char *text);

/* Says, when the program ends, that what was typed is in this file. */
void Typed_say_where(App *app, const char *path);

#endif
