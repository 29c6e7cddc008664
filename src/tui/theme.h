/* How roles and marks look. */
#ifndef LRTUTOR_TUI_THEME_H
#define LRTUTOR_TUI_THEME_H

#include "present/line.h"
#include "tui/terminal.h"
#include "tui/tui.h"

typedef struct {
    attr_t roles[ROLE_COUNT];
    attr_t marks[MARK_NEW + 1];
} Theme;

/* Sets up the terminal's colours. */
Theme Theme_apply(ThemeId id);

static inline attr_t Theme_look(const Theme *theme, Role role, Mark mark) {
    return mark == MARK_NONE ? theme->roles[role] : theme->marks[mark];
}

#endif
