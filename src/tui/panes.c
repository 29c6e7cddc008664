#include "tui/panes.h"

#include "tui/frame.h"
#include "tui/help.h"
#include "tui/modes.h"
#include "tui/stepping.h"

enum { ROWS_A_NOTCH = 3 };

static uint32_t moved(uint32_t value, int by) {
    return by < 0 ? value - MIN(value, (uint32_t)-by) : value + (uint32_t)by;
}

void Panes_scroll(App *app, uint32_t pane, int rows) {
    app->scrolls[pane].pinned = true;
    app->scrolls[pane].top = moved(app->scrolls[pane].top, rows);
}

void Panes_scroll_by_key(App *app) {
    Box rows = app->panes[app->focus].rows;
    int page = MAX((int)rows.height - 1, 1);
    Key key = app->key;
    if (key == SPECIAL(KEY_UP) || key == SPECIAL(KEY_DOWN))
        Panes_scroll(app, app->focus, key == SPECIAL(KEY_UP) ? -1 : 1);
    else if (key == '<' || key == '>' || key == SPECIAL(KEY_SLEFT) || key == SPECIAL(KEY_SRIGHT))
        app->scrolls[app->focus].left =
            moved(app->scrolls[app->focus].left,
                  (key == '<' || key == SPECIAL(KEY_SLEFT) ? -1 : 1) * (int)rows.width / 2);
    else
        Panes_scroll(app, app->focus,
                     key == SPECIAL(KEY_SR) || key == SPECIAL(KEY_PPAGE) ? -page : page);
    app->scrolls[app->focus].pinned = true;
}

void Panes_focus_next(App *app) {
    app->zooms = false;
    App_draw(app);
    for (uint32_t i = 1; i <= PANE_COUNT; i++) {
        if (app->panes[(app->focus + i) % PANE_COUNT].sheet) {
            app->focus = (app->focus + i) % PANE_COUNT;
            break;
        }
    }
    app->focus_is_chosen = true;
}

static void zoom(App *app) {
    app->zooms = !app->zooms;
    app->focus_is_chosen = app->zooms;
    App_unpin(app);
}

static bool can_scroll(const App *app) {
    return app->panes[app->focus].overflows;
}

static bool is_zoomed(const App *app) {
    return app->zooms;
}

const Command PANE_COMMANDS[] = {
    {{'z'},
     "z",
     N_("unzoom"),
     N_("zoom the pane to the whole screen, with its sets in full; and back"),
     zoom,
     is_zoomed},
    {{SPECIAL(KEY_UP), SPECIAL(KEY_DOWN)},
     N_("↑↓"),
     N_("scroll"),
     N_("scroll the pane whose title is lit; with Shift, by pages"),
     Panes_scroll_by_key,
     can_scroll},
    {{SPECIAL(KEY_SR), SPECIAL(KEY_SF)}, NULL, NULL, NULL, Panes_scroll_by_key, NULL},
    {{'<', '>', SPECIAL(KEY_SLEFT), SPECIAL(KEY_SRIGHT)},
     "< >",
     NULL,
     N_("scroll it sideways"),
     Panes_scroll_by_key,
     NULL},
    {{'o'}, "o", NULL, N_("light up another pane"), Panes_focus_next, NULL},
    COMMANDS_END,
};

static void next_theme(App *app) {
    app->options.theme = (app->options.theme + 1) % THEME_COUNT;
    app->theme = Theme_apply(app->options.theme);
    App_notice(app, _("Theme: %s"), Theme_name(app->options.theme));
}

static void quit(App *app) {
    app->quits = true;
}

const Command GENERAL_COMMANDS[] = {
    {{'T'}, "T", NULL, N_("the next theme: dark, light, projector, mono"), next_theme, NULL},
    {{'?', SPECIAL(KEY_F(1))}, "?", N_("help"), N_("this help"), Help_open, NULL},
    {{'q'}, "q", N_("quit"), N_("quit"), quit, NULL},
    COMMANDS_END,
};

static void click_in_pane(App *app, uint32_t pane, uint32_t y, uint32_t x) {
    const Hit *found = NULL;
    FOR_EACH (const Hit, hit, app->canvas.hits)
        if (Box_holds(hit->box, y, x))
            found = hit;
    const Pane *at = &app->panes[pane];
    uint32_t row = Box_holds(at->rows, y, x) ? app->scrolls[pane].top + y - at->rows.top : NONE;
    app->focus = pane;
    app->focus_is_chosen = true;
    if (App_mode(app)->click)
        App_mode(app)->click(app, found,
                             at->sheet->is_menu && row < at->sheet->row_count ? row : NONE);
}

void Mouse_take(App *app) {
    MEVENT event;
    if (getmouse(&event) != OK)
        return;
    uint32_t y = (uint32_t)event.y;
    uint32_t x = (uint32_t)event.x;
    bool is_click = event.bstate & BUTTON1_PRESSED;
    for (uint32_t tab = 0; tab < app->tabs.count && is_click && App_mode(app) == &LESSON_MODE;
         tab++)
        if (Box_holds(app->tabs.at[tab], y, x))
            App_jump(app, (Position){app->at.task,
                                     Task_phase_starts(app->frame, App_task(app)).at[tab]});
    for (uint32_t pane = 0; pane < PANE_COUNT; pane++) {
        if (!app->panes[pane].sheet || !Box_holds(app->panes[pane].box, y, x))
            continue;
        if (is_click)
            click_in_pane(app, pane, y, x);
        else if (event.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED))
            Panes_scroll(app, pane, event.bstate & BUTTON4_PRESSED ? -ROWS_A_NOTCH : ROWS_A_NOTCH);
        return;
    }
}
