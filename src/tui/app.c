#include "tui/app.h"

#include "present/lesson/refusal.h"
#include "tui/panes.h"
#include "tui/picker.h"
#include "tui/practising.h"
#include "tui/prompt.h"
#include "tui/stepping.h"
#include "tui/why.h"

App *App_new(Arena *arena, const TuiOptions *options, Diagnostics *diagnostics) {
    App *app = NEW(arena, App);
    *app = (App){.arena = arena,
                 .frame = Arena_new(arena),
                 .options = *options,
                 .theme = Theme_apply(options->theme),
                 .original = options->lesson,
                 .speed = 2,
                 .input.arena = arena};
    if (!options->lesson) {
        Picker_open(app);
        return app;
    }
    if (!App_show_lesson(app, options->lesson, options->start)) {
        Diagnostics_error(diagnostics, (Place){.file = options->request.file}, NULL, "%s",
                          app->notice.at[0]);
        return NULL;
    }
    if (options->practice)
        Practising_resume(app, options->practice_phase);
    return app;
}

void App_unpin(App *app) {
    for (uint32_t pane = 0; pane < PANE_COUNT; pane++)
        app->scrolls[pane].pinned = false;
}

static void forget_panes(App *app) {
    App_unpin(app);
    app->focus_is_chosen = false;
    app->zooms = false;
}

void App_push(App *app, const Mode *mode) {
    app->modes[app->depth++] = mode;
    if (mode != &WHY_MODE && mode != &PROMPT_MODE)
        forget_panes(app);
}

void App_pop(App *app) {
    const Mode *left = app->modes[--app->depth];
    if (left != &WHY_MODE && left != &PROMPT_MODE)
        forget_panes(app);
}

void App_pop_all(App *app) {
    while (app->depth > 1)
        App_pop(app);
}

void App_notice(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = Text_vformat(app->arena, format, arguments);
    va_end(arguments);
    PUSH(app->arena, app->notice, text);
}

void App_report(App *app, const Diagnostics *diagnostics) {
    Strings lines = Diagnostics_lines(app->frame, diagnostics);
    FOR_EACH (const char *, line, lines)
        App_notice(app, "%s", *line);
}

bool App_refuses(App *app, const char *what, Stop stop) {
    if (stop != STOP_NONE)
        App_notice(app, "%s. %s", Refusal_cause(app->frame, what, stop), Refusal_way_out(stop));
    return stop != STOP_NONE;
}

View App_view(const App *app) {
    View v = View_on_screen(View_make(app->frame, app->lesson, app->options.charset),
                            (uint32_t)COLS, (uint32_t)LINES);
    if (app->zooms)
        v.most = NONE;
    return app->lesson ? View_at(v, App_task(app), app->at.step) : v;
}

bool App_go(App *app, Position position) {
    Task *task = app->lesson->tasks.at[position.task];
    if (!task->c && App_refuses(app, task->method->name, Task_build(task, app->lesson->catalog)))
        return false;
    app->at = (Position){position.task, MIN(position.step, Task_step_count(task) - 1)};
    App_unpin(app);
    return true;
}

bool App_jump(App *app, Position position) {
    Position from = app->at;
    bool went = App_go(app, position);
    if (went)
        app->before_jump = from;
    return went;
}

/* If the task is refused, the lesson opens with the cheapest method instead. */
bool App_show_lesson(App *app, Lesson *lesson, Position position) {
    Lesson *old = app->lesson;
    const Registry *registry = lesson->catalog->registry;
    app->lesson = lesson;
    if (!App_go(app, position) &&
        !App_go(app, (Position){Lesson_task_for(lesson, Registry_find(registry, registry->cheapest),
                                                lesson->tasks.at[0]),
                                0})) {
        app->lesson = old;
        return false;
    }
    app->before_jump = app->at;
    app->depth = 0;
    App_push(app, &LESSON_MODE);
    return true;
}

bool App_open(App *app, const char *file) {
    Arena *arena = Arena_new(app->arena);
    LessonRequest request = app->options.request;
    request.file = Text_format(arena, "%s", file);
    Diagnostics diagnostics = Diagnostics_make(arena);
    Lesson *lesson = Lesson_open(arena, &request, &diagnostics);
    if (!lesson)
        App_report(app, &diagnostics);
    if (!lesson || !App_show_lesson(app, lesson, (Position){0, 0})) {
        Arena_free(arena);
        return false;
    }
    Arena_free(app->lesson_arena);
    app->lesson_arena = arena;
    app->original = lesson;
    return true;
}

static const Command *find_command(const Mode *mode, Key key) {
    for (uint32_t list = 0; list < COUNT_OF(mode->commands); list++)
        for (const Command *command = mode->commands[list]; command && command->run; command++)
            for (uint32_t i = 0; i < COUNT_OF(command->keys); i++)
                if (command->keys[i] == key)
                    return command;
    return NULL;
}

void App_take(App *app, Key key) {
    app->key = key;
    if (key == SPECIAL(KEY_RESIZE) || key == SPECIAL(KEY_REFRESH) || key == CONTROL('l')) {
        clearok(curscr, true);
        return;
    }
    if (key == NO_KEY) {
        Stepping_play_on(app);
        return;
    }
    const Mode *mode = App_mode(app);
    const Command *command = find_command(mode, key);
    app->notice.count = 0;
    app->plays = app->plays && (key == '+' || key == '=' || key == '-' || key == 'a');
    if (key == GONE)
        app->quits = true;
    else if (key == SPECIAL(KEY_MOUSE))
        Mouse_take(app);
    else if (command)
        command->run(app);
    else if (mode->take)
        mode->take(app, key);
}

bool App_lacks_table(App *app) {
    const Method *method = App_task(app)->method;
    if (!method->table)
        App_notice(app, _("%s has no table, which this needs"), method->name);
    return !method->table;
}
