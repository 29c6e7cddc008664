#include "tui/menu.h"

#include "tui/modes.h"
#include "tui/panes.h"

static Page compose(App *app, const View *v) {
    Sheet *sheet = app->menu.sheet(app, v);
    sheet->is_menu = true;
    sheet->focus_row = app->menu.chosen;
    Page page = {.heading = Line_of(v, ROLE_KEY, app->menu.heading),
                 .scene.columns = {{sheet, NULL}},
                 .note_height = 3};
    if (app->menu.note)
        PUSH(v->arena, page.notes, app->menu.note(app, v));
    return page;
}

uint32_t Menu_moved(const App *app, uint32_t chosen, uint32_t count) {
    enum { PAGE = 10 };
    Key key = app->key;
    uint32_t by = key == SPECIAL(KEY_UP) || key == SPECIAL(KEY_DOWN) ? 1 : PAGE;
    if (key == SPECIAL(KEY_HOME) || key == SPECIAL(KEY_END))
        by = count;
    if (key == SPECIAL(KEY_UP) || key == SPECIAL(KEY_PPAGE) || key == SPECIAL(KEY_HOME))
        return chosen - MIN(chosen, by);
    return MIN(chosen + by, MAX(count, 1) - 1);
}

static void move_choice(App *app) {
    app->menu.chosen = Menu_moved(app, app->menu.chosen, app->menu.count);
    App_unpin(app);
}

static void choose(App *app) {
    app->menu.choose(app);
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)hit;
    if (row < app->menu.count) {
        app->menu.chosen = row;
        choose(app);
    }
}

static const Command COMMANDS[] = {
    COMMANDS_TO_CHOOSE(move_choice, choose),
    {{'<', '>'}, "< >", NULL, N_("scroll it sideways"), Panes_scroll_by_key, NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode MENU_MODE = {compose, {COMMANDS, GENERAL_COMMANDS}, NULL, click};

void Menu_open(App *app, Menu menu) {
    app->menu = menu;
    App_push(app, &MENU_MODE);
}
