/* How roles and marks look. */
#ifndef LRTUTOR_TUI_THEME_H
#define LRTUTOR_TUI_THEME_H

#include "tui/tui.h"

#include <curses.h>

typedef struct {
    attr_t roles[ROLE_COUNT];
    attr_t marks[MARK_NEW + 1];
} Theme;

/* Sets up the terminal's colours. */
Theme Theme_apply(ThemeId id);

static inline attr_t Theme_look(const Theme *theme, Role role, Mark mark) {
    return mark == MARK_NONE ? theme->roles[role] : theme->marks[mark];
}

const char *Theme_name(ThemeId theme);

#endif
