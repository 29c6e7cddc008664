#include "tui/core/app.h"

#include "present/lesson/refusal.h"
#include "tutor/practice/preference.h"

void App_unpin(App *app) {
    for (uint32_t pane = 0; pane < PANE_COUNT; pane++)
        app->scrolls[pane].pinned = false;
}

void App_forget_panes(App *app) {
    App_unpin(app);
    app->focus_is_chosen = false;
    app->zooms = false;
}

Layer *App_new_layer(App *app, const Mode *mode, size_t size) {
    Arena *arena = Arena_new(app->arena);
    Layer *layer = Arena_alloc(arena, size);
    *layer = (Layer){mode, arena, NULL};
    return layer;
}

void App_push(App *app, Layer *layer) {
    layer->below = app->top;
    app->top = layer;
    if (!layer->mode->keeps_panes)
        App_forget_panes(app);
}

void App_push_mode(App *app, const Mode *mode) {
    App_push(app, LAYER_NEW(Layer, app, mode));
}

/* Takes the top layer off the stack. The command at hand may go on using its state. */
void App_pop(App *app) {
    Layer *layer = app->top;
    if (layer->mode->leave)
        layer->mode->leave(app, layer);
    app->top = layer->below;
    layer->below = app->left;
    app->left = layer;
    if (!layer->mode->keeps_panes)
        App_forget_panes(app);
}

void App_new_frame(App *app) {
    while (app->left) {
        Layer *layer = app->left;
        app->left = layer->below;
        Arena_free(layer->arena);
    }
    Arena_free(app->frame);
    app->frame = Arena_new(app->arena);
}

void App_pop_all(App *app) {
    while (app->top->below)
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
    View v = View_on_screen(View_make(app->frame, app->lesson, app->options.charset));
    v.has_keys = true;
    if (app->zooms)
        v.most = NONE;
    return app->lesson ? View_at(v, App_task(app), app->at.step) : v;
}

bool App_go(App *app, Position position) {
    Task *task = app->lesson->tasks.at[position.task];
    if (!task->c &&
        App_refuses(app, Method_title(task->method), Task_build(task, app->lesson->catalog)))
        return false;
    app->at = (Position){position.task, MIN(position.step, Task_step_count(task) - 1)};
    app->is_veiled = false;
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
    Position before = app->at;
    const Registry *registry = lesson->catalog->registry;
    app->lesson = lesson;
    if (!App_go(app, position) &&
        !App_go(app, (Position){Lesson_task_for(lesson, Registry_find(registry, registry->cheapest),
                                                lesson->tasks.at[0]),
                                0})) {
        app->lesson = old;
        return false;
    }
    /* The modes leave while their own lesson is still there. */
    position = app->at;
    app->lesson = old;
    app->at = before;
    while (app->top)
        App_pop(app);
    app->lesson = lesson;
    app->at = app->before_jump = position;
    app->desk = lesson == old ? app->desk : NULL;
    App_push_mode(app, app->home);
    return true;
}

bool App_load(App *app, LessonRequest request) {
    Arena *arena = Arena_new(app->arena);
    request.file = Text_format(arena, "%s", request.file);
    request.text = request.text ? Text_format(arena, "%s", request.text) : NULL;
    request.read.choices.capacity = 0;
    FOR_EACH (const char *, choice, app->choices)
        PUSH(arena, request.read.choices, *choice);
    Diagnostics diagnostics = Diagnostics_make(arena);
    Lesson *lesson = Lesson_open(arena, &request, &diagnostics);
    if (!lesson)
        App_report(app, &diagnostics);
    return App_adopt(app, arena, lesson);
}

bool App_adopt(App *app, Arena *arena, Lesson *lesson) {
    if (!lesson || !App_show_lesson(app, lesson, (Position){0, 0})) {
        Arena_free(arena);
        return false;
    }
    Arena_free(app->lesson_arena);
    app->lesson_arena = arena;
    app->original = lesson;
    return true;
}

bool App_open(App *app, const char *file) {
    LessonRequest request = app->options.request;
    request.file = file;
    app->choices.count = 0;
    request.course_notation = Preference_notation(app->frame, &request.library);
    if (!App_load(app, request))
        return false;
    app->sentences.count = 0;
    return true;
}

bool App_lacks_table(App *app, const Method *method) {
    if (!method->table)
        App_notice(app, _("%s has no LL or LR table of its own, which this needs"),
                   Method_title(method));
    return !method->table;
}

Scene App_scene(const App *app, const View *v) {
    enum {
        USUAL_WIDTH = 80,
        USUAL_HEIGHT = 24,
        AROUND_THE_PANES = 7,
        FRAME = 2,
        LEAST_WIDTH = 50,
        LEAST_HEIGHT = 12
    };
    Sheet *(*diagram)(const View *) = v->at.phase->diagram;
    Size size = app->size;
    bool is_below = size.height >= USUAL_HEIGHT + LEAST_HEIGHT;
    if (App_is_page(app))
        return diagram && app->draws ? (Scene){.columns = {{diagram(v), NULL}}} : Scene_of_step(v);
    if (!diagram || (!app->draws && !is_below && size.width < USUAL_WIDTH + LEAST_WIDTH))
        return Scene_of_step(v);
    Size pane = {size.width, size.height - AROUND_THE_PANES};
    if (app->draws)
        return (Scene){.columns = {{Fitting_diagram(diagram(v), pane), NULL}}};
    /* The diagram gives room to a long grammar. */
    uint32_t for_grammar = v->g->productions.count + AROUND_THE_PANES + FRAME;
    if (is_below)
        pane.height = size.height - MIN(MAX(USUAL_HEIGHT, for_grammar), size.height - LEAST_HEIGHT);
    else
        pane.width = size.width - USUAL_WIDTH;
    Scene scene = Scene_of_step(v);
    scene.spare =
        Fitting_whole_diagram(diagram(v), (Size){pane.width - FRAME - 1, pane.height - FRAME});
    scene.spare_width = is_below ? 0 : pane.width;
    scene.spare_height = pane.height;
    return scene;
}
