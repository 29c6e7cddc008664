/* What the screen is opened with. */
#ifndef LRTUTOR_TUI_CORE_SCREEN_OPTIONS_H
#define LRTUTOR_TUI_CORE_SCREEN_OPTIONS_H

#include "topics/report.h"
#include "tui/core/theme.h"

typedef struct App App;

typedef const char *Saver(const View *v, const Report *report, const char *ending,
                          const char *path);

/* Lets the user edit the file, and tells whether the editor ran. */
typedef bool Editor(Arena *arena, const char *path);

/* Gives the user a file that has just been saved. */
typedef void Courier(const char *path);

typedef struct {
    LessonRequest request;
    Lesson *lesson; /* NULL opens the picker */
    Charset charset;
    ThemeId theme;
    Position start;
    bool practice;
    const char *practice_phase; /* its key, or NULL for all */
    bool solves;
    const char *sheet; /* the file for the work on that lesson, or NULL for one of lrtutor's own */
    Saver *save;
    Editor *edit;           /* NULL on a web page */
    Courier *deliver;       /* or NULL */
    void (*draw)(App *app); /* finds out what is where, and shows nothing yet */
    bool is_page; /* the front end has buttons and real inputs, and lays prose out itself */
} TuiOptions;

#endif
