/* A bookmark is an exercise file that opens as the present lesson. Its last line is a comment with
 * the option that leads to the present step, such as "# --at 1:12". */
#ifndef LRTUTOR_TUI_BOOKMARK_H
#define LRTUTOR_TUI_BOOKMARK_H

#include "tui/core/app.h"

/* Writes nothing if no lesson is open. */
void Bookmark_write(const App *app, const char *path);

#endif
