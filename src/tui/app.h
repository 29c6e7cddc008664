/* The state of the screen, and the modes that act on it.
 *
 * A mode is a small table of functions: it composes a page from the state, and its commands change
 * the state. The same commands give the key bar and the help. Modes lie on a stack, with the
 * lesson or the picker at the bottom. */
#ifndef LRTUTOR_TUI_APP_H
#define LRTUTOR_TUI_APP_H

#include "tui/input.h"
#include "tui/layout.h"
#include "tutor/practice.h"

typedef struct App App;

typedef struct {
    Key keys[4];
    const char *label; /* the keys, as the bar and the help name them; NULL if another does that */
    const char *bar;   /* one word, or NULL to be left out of the bar */
    const char *help;
    void (*run)(App *app);
    bool (*is_in_bar)(const App *app); /* NULL for always */
} Command;

typedef struct {
    Line heading; /* in place of the tabs */
    Scene scene;
    Lines notes;          /* paragraphs */
    uint32_t note_height; /* the least; the panes above do not move for what fits in it */
    Line prompt;          /* before the input; empty if there is none */
} Page;

typedef struct {
    Page (*compose)(App *app, const View *v);
    const Command *commands[3]; /* lists that end in an entry without `run` */
    /* Gets the keys that no command takes. May be NULL. */
    void (*take)(App *app, Key key);
    /* A click in a pane, on a fact or on that row of its sheet. May be NULL. */
    void (*click)(App *app, const Hit *hit, uint32_t row);
} Mode;

typedef struct {
    uint32_t count;
    uint32_t chosen;
    const char *heading;
    Sheet *(*sheet)(App *app, const View *v);
    Line (*note)(App *app, const View *v); /* may be NULL */
    void (*choose)(App *app);
} Menu;

typedef struct {
    const char *label;
    const char *hint;
    /* Gives false to stay open, after saying why. */
    bool (*accept)(App *app, const char *text);
} Prompt;

typedef struct {
    Arena *arena; /* of the lines, which are made anew when the width changes */
    const char *heading;
    void (*write)(App *app, Document *document, const View *v);
    Sheet *lines;
    uint32_t width;
} Pager;

typedef struct {
    TaskStep step;
    Fact fact;
} Footstep;

typedef struct {
    TaskStep origin;
    Fact cursor;
    uint32_t pane; /* in which the cursor is, if the fact is shown twice */
    uint32_t column;
    VEC(Footstep) trail;
} WhyState;

typedef struct {
    Arena *arena;
    Practice *practice;
    uint32_t question;
    const char *phase; /* the key of the one that is practised, or NULL for all */
    bool asks_all;     /* also what was answered before */
    uint32_t hints;
    bool is_answered;
    Line feedback;
    bool has_warned;
} PracticeState;

typedef struct {
    Symbols prefix;
    Symbols typed;
    bool goes_back; /* the incoming edges have the choice */
    uint32_t chosen;
} WalkState;

typedef struct {
    Arena *arena;
    const Explanation *explanation;
    const Comparison *comparison;
    Lesson *transformed;
    uint32_t step;
} SideState;

typedef struct {
    Fact fact;
    StateId state; /* if `fact` is none */
} Found;

typedef struct {
    const char *chapter; /* if this is a heading */
    const char *path;
    const char *title;
    const char *progress;
} PickerEntry;

typedef struct {
    Arena *arena;
    VEC(PickerEntry) entries;
    uint32_t chosen;
} PickerState;

enum { MOST_MODES = 8 };

struct App {
    Arena *arena;
    Arena *frame; /* of the last drawing, and of the command that follows it */
    TuiOptions options;
    Theme theme;
    const Mode *modes[MOST_MODES];
    uint32_t depth;
    Key key; /* that is being handled */
    bool quits;

    Arena *lesson_arena;
    Lesson *original; /* as the file has it */
    Lesson *lesson;
    Position at;
    Position before_jump;
    bool plays;
    uint32_t speed;
    Strings notice; /* shown in place of the notes until the next key */

    Pane panes[PANE_COUNT];
    Scroll scrolls[PANE_COUNT];
    uint32_t focus; /* the pane that scrolls */
    bool focus_is_chosen;
    bool zooms;
    Canvas canvas;
    VEC(Box) tabs;

    Input input;
    Prompt prompt;
    Menu menu;
    Pager pager;
    WhyState why;
    PracticeState practice;
    WalkState walk;
    SideState side;
    VEC(Found) found;
    PickerState picker;
};

/* Needs curses to be set up. NULL if the lesson cannot be opened; `diagnostics` says why. */
App *App_new(Arena *arena, const TuiOptions *options, Diagnostics *diagnostics);
void App_take(App *app, Key key);

void App_push(App *app, const Mode *mode);
void App_pop(App *app);
/* Back to the lesson alone. */
void App_pop_all(App *app);
void App_unpin(App *app);
void App_notice(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void App_report(App *app, const Diagnostics *diagnostics);
/* Says which limit was met, if any was, and tells whether one was. */
bool App_refuses(App *app, const char *what, Stop stop);

/* Of the present position, in the frame's arena. */
View App_view(const App *app);
/* These give false, after saying why, if the task cannot be built. */
bool App_go(App *app, Position position);
/* The same, and `b` leads back. */
bool App_jump(App *app, Position position);
bool App_show_lesson(App *app, Lesson *lesson, Position position);
/* Reads a file, and on success shows it in place of the present lesson. */
bool App_open(App *app, const char *file);

static inline Task *App_task(const App *app) {
    return app->lesson->tasks.at[app->at.task];
}

static inline const Mode *App_mode(const App *app) {
    return app->modes[app->depth - 1];
}

/* Says so if the task's method has no table, and tells whether it has none. */
bool App_lacks_table(App *app);

#endif
