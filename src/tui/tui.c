/* The main loop. */
#include "tui/tui.h"

#include "tui/core/events.h"
#include "tui/core/frame.h"
#include "tui/core/waiting.h"
#include "tui/start.h"
#include "tui/terminal/editor.h"
#include "tui/terminal/terminal.h"

/* For the budget's callback, which has no argument of ours. */
static Charset charset;

static bool show_progress(const Budget *budget) {
    const char *status = Waiting_status(budget, charset);
    if (status)
        Terminal_show_status(status);
    return !status || !Terminal_wants_to_cancel();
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
    charset = options->charset;
    Waiting_begin();
    TuiOptions on_terminal = *options;
    on_terminal.edit = Editor_run;
    on_terminal.draw = Frame_draw;
    App *app = Start_app(arena, &on_terminal, Terminal_size(), diagnostics);
    while (app && !app->quits) {
        app->size = Terminal_size();
        Frame_draw(app);
        Terminal_show(&app->canvas.grid, app->options.theme);
        Event event = Terminal_event(app->delay);
        Waiting_begin();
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
