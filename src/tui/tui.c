/* The main loop. */
#include "tui/tui.h"

#include <time.h>

#include "tui/bookmark.h"
#include "tui/core/events.h"
#include "tui/core/frame.h"
#include "tui/start.h"
#include "tui/terminal/editor.h"
#include "tui/terminal/terminal.h"

enum {
    MILLISECONDS_BEFORE_PROGRESS = 300,
    MILLISECONDS_BETWEEN_PROGRESS = 100,
    LONGEST_STATUS = 160
};

/* For the budget's callback, which has no argument of ours. */
static struct {
    int64_t began;
    int64_t shown;
    Charset charset;
} work;

static int64_t now_in_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* It must not allocate: the work that it interrupts may be at the limit. */
static bool show_progress(const Budget *budget) {
    int64_t now = now_in_milliseconds();
    if (now - work.began < MILLISECONDS_BEFORE_PROGRESS ||
        now - work.shown < MILLISECONDS_BETWEEN_PROGRESS)
        return true;
    work.shown = now;
    char status[LONGEST_STATUS];
    snprintf(status, sizeof status,
             work.charset == CHARSET_UNICODE
                 ? _("Working: %.1f s, %zu MiB of history. Esc cancels.")
                 : "Working: %.1f s, %zu MiB of history. Esc cancels.",
             (double)(now - work.began) / 1000, budget->memory / MEBIBYTE);
    Terminal_show_status(status);
    return !Terminal_wants_to_cancel();
}

void Tui_run(Arena *arena, const TuiOptions *options, Diagnostics *diagnostics) {
    const char *trouble = Terminal_open();
    if (trouble) {
        Diagnostics_error(diagnostics, (Place){.file = "lrtutor"},
                          _("Set TERM to your terminal, such as xterm; or print the solution with "
                            "--format text."),
                          "%s", trouble);
        return;
    }
    Arena_budget(arena)->keep_going = show_progress;
    work.charset = options->charset;
    work.began = now_in_milliseconds();
    TuiOptions on_terminal = *options;
    on_terminal.edit = Editor_run;
    on_terminal.deliver = Terminal_deliver;
    App *app = Start_app(arena, &on_terminal, Terminal_size(), diagnostics);
    while (app && !app->quits) {
        app->size = Terminal_size();
        Frame_draw(app);
        Terminal_show(&app->canvas.grid, app->options.theme);
        Event event = Terminal_event(app->delay);
        work.began = now_in_milliseconds();
        if (event.key == BOOKMARK)
            Bookmark_write(app, event.text);
        else
            Events_take(app, event);
    }
    Arena_budget(arena)->keep_going = NULL;
    while (app && app->top)
        App_pop(app);
    Terminal_close();
    for (uint32_t i = 0; app && i < app->last_words.count; i++)
        puts(Text_printable(arena, app->last_words.at[i]));
    fflush(stdout);
    Terminal_obey_signal();
}

void Tui_restore_terminal(void) {
    Terminal_close();
}
