#include "tui/modes/lecturing.h"

#include "present/show.h"

static uint64_t order_of(Position at) {
    return (uint64_t)at.task << 32 | at.step;
}

/* A stop past the end of its task is at that end. */
static Position position_of(const App *app, LectureStop stop) {
    Position at = {stop.task - 1, stop.step - 1};
    if (at.task == app->at.task)
        at.step = MIN(at.step, Task_step_count(App_task(app)) - 1);
    return at;
}

bool Lecturing_go_to_stop(App *app, bool onwards) {
    uint64_t now = order_of(app->at);
    Position nearest = app->at;
    FOR_EACH (const LectureStop, stop, app->lesson->exercise->stops) {
        Position at = position_of(app, *stop);
        bool is_that_way = onwards ? order_of(at) > now : order_of(at) < now;
        bool is_nearer = order_of(nearest) == now || (order_of(at) < order_of(nearest)) == onwards;
        if (is_that_way && is_nearer && at.task < app->lesson->tasks.count)
            nearest = at;
    }
    if (order_of(nearest) == now || app->lesson->rewrites.count > 0)
        return false;

    /* A room that is asked first is asked for the stop's own step. */
    bool asks = onwards && app->asks_room && nearest.step > 0;
    App_go(app, (Position){nearest.task, nearest.step - asks});
    app->is_veiled = asks;
    return true;
}

static bool has_next_step(const App *app) {
    return app->at.step + 1 < Task_step_count(App_task(app));
}

bool Lecturing_asks_first(App *app) {
    app->is_veiled = app->asks_room && !app->is_veiled && has_next_step(app);
    return app->is_veiled;
}

void Lecturing_toggle(App *app) {
    app->asks_room = !app->asks_room;
    app->is_veiled = app->asks_room && has_next_step(app);
    if (!app->asks_room)
        App_notice(app, "%s", _("Each step is shown at once again."));
}

Page Lecturing_question(App *app, const View *now) {
    enum { NOTE_HEIGHT = 4 };
    View *v = NEW(now->arena, View);
    *v = *now;
    v->premises = View_at(*now, now->task, app->at.step + 1).premises;
    v->at.is_finished = true;
    Page page = {.scene = App_scene(app, v), .note_height = NOTE_HEIGHT};
    PUSH(v->arena, page.notes, Line_prose(v, _("*What does the next step do, and why?*")));
    PUSH(v->arena, page.notes, Line_of(v, ROLE_QUIET, _("Step on to see it.")));
    return page;
}
