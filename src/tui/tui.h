/* The screen. This is all that the command line needs to know of it. */
#ifndef LRTUTOR_TUI_TUI_H
#define LRTUTOR_TUI_TUI_H

#include "topics/report.h"

typedef enum { THEME_DARK, THEME_LIGHT, THEME_PROJECTOR, THEME_MONO, THEME_COUNT } ThemeId;

/* Writes a report to a new file in the format that goes with its ending.
 * Gives NULL, or what went wrong. */
typedef const char *Saver(const View *v, const Report *report, const char *ending,
                          const char *path);

typedef struct {
    LessonRequest request;
    Lesson *lesson; /* NULL opens the picker */
    Charset charset;
    ThemeId theme;
    Position start;
    bool practice;
    const char *practice_phase; /* its key, or NULL for all */
    Saver *save;
} TuiOptions;

/* Returns when the user quits. What kept it from starting is put in `diagnostics`. */
void Tui_run(Arena *arena, const TuiOptions *options, Diagnostics *diagnostics);
/* Gives the terminal back, if it is taken. Safe to call at any time. */
void Tui_restore_terminal(void);

#endif
