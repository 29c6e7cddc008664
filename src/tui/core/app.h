/* The state that all modes share: the lesson, the step that is shown, the panes and the stack. */
#ifndef LRTUTOR_TUI_CORE_APP_H
#define LRTUTOR_TUI_CORE_APP_H

#include "tui/core/layout.h"
#include "tui/core/mode.h"
#include "tui/core/screen_options.h"

/* A sentence as the user typed it, to be read again when the grammar has changed. */
typedef struct {
    const Method *method;
    const char *text;
} TypedSentence;

typedef struct Desk Desk;

struct App {
    Arena *arena;
    Arena *frame; /* of the last drawing, and of the command that follows it */
    TuiOptions options;
    Size size;

    const Mode *home; /* the mode that shows a lesson */
    Layer *top;
    Layer *left;    /* those that have left the stack; they last until the next drawing */
    Event event;    /* that is being handled */
    int delay;      /* in milliseconds, until the top mode wants NO_KEY; negative for never */
    bool had_delay; /* when this event came */
    uint32_t speed; /* of autoplay */
    bool quits;
    bool asks_room; /* before each step is shown */
    bool is_veiled; /* the room is being asked now */

    Arena *lesson_arena;
    Lesson *original; /* as the file has it */
    Lesson *lesson;
    VEC(TypedSentence) sentences; /* since the lesson was opened */
    Strings choices;              /* by which doubts have been settled since then */
    Strings last_words;           /* that are printed when the screen has closed */
    Desk *desk;                   /* the student's sheet for this lesson, once it has been opened */
    Position at;
    Position before_jump;
    Strings notice; /* shown in place of the notes until the next key */

    Pane panes[PANE_COUNT];
    Scroll scrolls[PANE_COUNT];
    uint32_t focus; /* the pane that scrolls */
    bool focus_is_chosen;
    bool zooms;
    bool draws; /* the phase's diagram, in place of its scene */
    Canvas canvas;
    VEC(Box) tabs;
};

#define LAYER_NEW(Type, app, mode) ((Type *)App_new_layer(app, mode, sizeof(Type)))

#define COMMAND_BACK                                                                               \
    { {ESCAPE}, "Esc", N_("back"), N_("go back"), App_pop, NULL, N_("Back") }

/* A command that has this for `is_in_bar`, and no word for the bar, is at hand on a web page only.
 */
static inline bool App_is_page(const App *app) {
    return app->options.is_page;
}

void App_push(App *app, Layer *layer);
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

/* Reads the file or the text of the request, and on success shows it in place of the present
 * lesson. The typed sentences are still remembered. */
bool App_load(App *app, LessonRequest request);

/* Shows a lesson that lives in this arena, in place of the present one. If that fails, the arena is
 * freed. */
bool App_adopt(App *app, Arena *arena, Lesson *lesson);

/* Reads a file, and on success shows it in place of the present lesson. */
bool App_open(App *app, const char *file);

static inline Task *App_task(const App *app) {
    return app->lesson->tasks.at[app->at.task];
}

/* Says so if the method has no table, and tells whether it has none. */
bool App_lacks_table(App *app, const Method *method);

/* Gives the scene of the step. Its diagram takes its place, or the room that a large screen has
 * left. */
Scene App_scene(const App *app, const View *v);

/* Lets the next page choose its focus and its scrolling anew. */
void App_forget_panes(App *app);

/* Gives a layer at the front of `size` zeroed bytes. If it is not pushed, free its arena. */
Layer *App_new_layer(App *app, const Mode *mode, size_t size);

/* Pushes a mode that has no state of its own. */
void App_push_mode(App *app, const Mode *mode);

/* Frees all that the last drawing and the commands since then have used. */
void App_new_frame(App *app);

#endif
