#include "tui/terminal/editor.h"

#include <stdlib.h>

#include "tui/terminal/terminal.h"

/* The shell reads the editor's command, which may have options; the file is only its argument. */
bool Editor_run(Arena *arena, const char *path) {
    const char *editor = getenv("VISUAL");
    if (!editor || !*editor)
        editor = getenv("EDITOR");
    if (!editor || !*editor)
        editor = "\"$(command -v sensible-editor || command -v nano || command -v vi)\"";
    const char *const arguments[] = {"/bin/sh",
                                     "-c",
                                     Text_format(arena, "%s \"$1\"", editor),
                                     "sh",
                                     Text_format(arena, "%s%s", *path == '/' ? "" : "./", path),
                                     NULL};
    return Terminal_run((char *const *)arguments) == 0;
}
