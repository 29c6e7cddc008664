/* The user's files, which the page keeps in the browser's storage. */
#ifndef LRTUTOR_WEB_FILES_H
#define LRTUTOR_WEB_FILES_H

#include "tui/core/app.h"

/* Stores the bytes under this path, and gives the path that has them then. Nothing is overwritten:
 * progress is merged, and another file of that name keeps it. */
const char *Files_adopt(Arena *arena, const char *path, Bytes bytes);

/* Marks the answer in this file, for the task that is shown or else for all, and shows the marks.
 */
void Files_check(App *app, const char *path, bool is_for_all);

#endif
