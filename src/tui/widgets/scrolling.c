#include "tui/widgets/scrolling.h"

void Scrolling_by_key(App *app) {
    Box rows = app->panes[app->focus].rows;
    Scroll *scroll = &app->scrolls[app->focus];
    int page = MAX((int)rows.height - 1, 1);
    Key key = app->event.key;
    if (key == UP_KEY || key == DOWN_KEY)
        Scroll_by(scroll, key == UP_KEY ? -1 : 1, 0);
    else if (key == '<' || key == SHIFT_LEFT_KEY)
        Scroll_by(scroll, 0, -(int)rows.width / 2);
    else if (key == '>' || key == SHIFT_RIGHT_KEY)
        Scroll_by(scroll, 0, (int)rows.width / 2);
    else
        Scroll_by(scroll, key == SHIFT_UP_KEY || key == PAGE_UP_KEY ? -page : page, 0);
}

void Scrolling_focus_next(App *app) {
    app->zooms = false;
    app->options.draw(app);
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
    const Pane *pane = &app->panes[app->focus];
    return pane->sheet && pane->sheet->row_count > pane->rows.height;
}

static bool is_too_wide(const App *app) {
    return app->panes[app->focus].is_too_wide;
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
     is_zoomed,
     N_("Enlarge or shrink")},
    {{UP_KEY, DOWN_KEY},
     N_("↑↓"),
     N_("scroll"),
     N_("scroll the pane whose title is lit; with Shift, by pages"),
     Scrolling_by_key,
     can_scroll,
     NULL},
    {{SHIFT_UP_KEY, SHIFT_DOWN_KEY}, NULL, NULL, NULL, Scrolling_by_key, NULL, NULL},
    {{'<', '>', SHIFT_LEFT_KEY, SHIFT_RIGHT_KEY},
     "< >",
     N_("more"),
     N_("scroll it sideways"),
     Scrolling_by_key,
     is_too_wide,
     NULL},
    {{'o'}, "o", NULL, N_("light up another pane"), Scrolling_focus_next, NULL, NULL},
    COMMANDS_END,
};

static bool has_more(const App *app) {
    return app->panes[0].overflows;
}

const Command PAGER_COMMANDS[] = {
    {{UP_KEY, DOWN_KEY},
     N_("↑↓"),
     N_("scroll"),
     N_("scroll; Space, PageDown and PageUp by pages"),
     Scrolling_by_key,
     has_more,
     NULL},
    {{' ', PAGE_DOWN_KEY, PAGE_UP_KEY}, NULL, NULL, NULL, Scrolling_by_key, NULL, NULL},
    {{'<', '>'}, "< >", NULL, N_("scroll it sideways"), Scrolling_by_key, NULL, NULL},
    COMMAND_BACK,
    COMMANDS_END,
};
