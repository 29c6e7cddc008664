#include "tui/core/events.h"

enum { ROWS_A_NOTCH = 3 };

const Command *Events_command(const Mode *mode, Key key) {
    for (uint32_t list = 0; list < COUNT_OF(mode->commands); list++)
        for (const Command *command = mode->commands[list]; command && command->run; command++)
            for (uint32_t i = 0; i < COUNT_OF(command->keys); i++)
                if (command->keys[i] == key)
                    return command;
    return NULL;
}

static void begin(App *app, Event event) {
    const Mode *mode = app->top->mode;
    app->event = event;
    app->notice.count = event.key == NO_KEY && mode->before_event ? app->notice.count : 0;
    app->had_delay = app->delay >= 0;
    app->delay = -1;
    if (mode->before_event)
        mode->before_event(app);
}

static void click(App *app, uint32_t pane, const Hit *hit, uint32_t row) {
    const Sheet *sheet = app->panes[pane].sheet;
    app->focus = pane;
    app->focus_is_chosen = true;
    if (app->top->mode->click)
        app->top->mode->click(app, hit,
                              sheet->kind == SHEET_MENU && row < sheet->row_count ? row : NONE);
}

static void choose_tab(App *app, uint32_t tab) {
    const Mode *mode = app->top->mode;
    if (mode->choose_tab) {
        mode->choose_tab(app, tab);
    } else if (mode == app->home) {
        Indices starts = Task_phase_starts(app->frame, App_task(app));
        App_jump(app, (Position){app->at.task, starts.at[MIN(tab, starts.count - 1)]});
    }
}

void Events_click(App *app, uint32_t pane, const Hit *hit, uint32_t row) {
    begin(app, (Event){.key = CLICK});
    click(app, pane, hit, row);
}

void Events_choose_tab(App *app, uint32_t tab) {
    begin(app, (Event){.key = CLICK});
    choose_tab(app, tab);
}

static void click_in_pane(App *app, uint32_t pane, uint32_t y, uint32_t x) {
    const Hit *found = NULL;
    FOR_EACH (const Hit, hit, app->canvas.hits)
        if (Box_holds(hit->box, y, x))
            found = hit;
    const Pane *at = &app->panes[pane];
    uint32_t row = Box_holds(at->rows, y, x) ? app->scrolls[pane].top + y - at->rows.top : NONE;
    click(app, pane, found, row);
}

static void click_on_tab(App *app, Event event) {
    for (uint32_t tab = 0; tab < app->tabs.count; tab++)
        if (Box_holds(app->tabs.at[tab], event.y, event.x))
            choose_tab(app, tab);
}

static void take_mouse(App *app, Event event) {
    uint32_t pane = 0;
    while (pane < PANE_COUNT &&
           !(app->panes[pane].sheet && Box_holds(app->panes[pane].box, event.y, event.x)))
        pane++;
    if (pane < PANE_COUNT && event.key == CLICK)
        click_in_pane(app, pane, event.y, event.x);
    else if (pane < PANE_COUNT)
        Scroll_by(&app->scrolls[pane], event.key == WHEEL_UP_KEY ? -ROWS_A_NOTCH : ROWS_A_NOTCH, 0);
    else if (event.key == CLICK)
        click_on_tab(app, event);
}

void Events_take(App *app, Event event) {
    Key key = event.key;
    if (key == REDRAW || (key == NO_KEY && app->delay < 0))
        return;
    const Mode *mode = app->top->mode;
    const Command *command = key == NO_KEY ? NULL : Events_command(mode, key);
    begin(app, event);
    if (key == GONE)
        app->quits = true;
    else if (key == CLICK || key == WHEEL_UP_KEY || key == WHEEL_DOWN_KEY)
        take_mouse(app, event);
    else if (key == RETYPE && mode->retype)
        mode->retype(app, event.text);
    else if (key == PASTE && mode->paste)
        mode->paste(app, event.text);
    else if (key == PASTE)
        app->home->paste(app, event.text);
    else if (command && !(mode->refuses && mode->refuses(app, command)))
        command->run(app);
    else if (!command && mode->take && key != RETYPE)
        mode->take(app, key);
}
