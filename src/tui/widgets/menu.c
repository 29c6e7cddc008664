#include "tui/widgets/menu.h"

#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

static uint32_t row_of(const App *app, const Menu *menu, uint32_t choice) {
    uint32_t row = choice;
    for (uint32_t i = 0; i <= choice && menu->kind->has_heading; i++)
        row += menu->kind->has_heading(app, i);
    return row;
}

static Page compose(App *app, Layer *layer, const View *v) {
    const Menu *menu = (const Menu *)layer;
    Sheet *sheet = menu->kind->sheet(app, menu, v);
    sheet->kind = SHEET_MENU;
    sheet->focus_row = row_of(app, menu, menu->chosen);
    Page page = {.heading = Line_of(v, ROLE_KEY, _(menu->kind->heading)),
                 .scene.columns = {{sheet, NULL}},
                 .note_height = 3};
    if (menu->kind->note)
        PUSH(v->arena, page.notes, menu->kind->note(app, menu, v));
    return page;
}

static void move_choice(App *app) {
    Menu *menu = (Menu *)app->top;
    menu->chosen = Key_moves_choice(app->event.key, menu->chosen, menu->count);
    App_unpin(app);
}

static void choose(App *app) {
    const Menu *menu = (const Menu *)app->top;
    menu->kind->choose(app, menu);
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)hit;
    Menu *menu = (Menu *)app->top;
    for (uint32_t choice = 0; choice < menu->count; choice++) {
        if (row_of(app, menu, choice) == row) {
            menu->chosen = choice;
            choose(app);
            return;
        }
    }
}

static const Command COMMANDS[] = {
    COMMANDS_TO_CHOOSE(move_choice, choose),
    {{'<', '>'}, "< >", NULL, N_("scroll it sideways"), Scrolling_by_key, NULL, NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode MENU_MODE = {
    .compose = compose, .commands = {COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}, .click = click};

Menu *Menu_new(App *app, const MenuKind *kind, size_t size) {
    Menu *menu = (Menu *)App_new_layer(app, &MENU_MODE, size);
    menu->kind = kind;
    return menu;
}

void Menu_open(App *app, const MenuKind *kind, uint32_t count, uint32_t chosen) {
    Menu *menu = Menu_new(app, kind, sizeof *menu);
    menu->count = count;
    menu->chosen = chosen;
    App_push(app, &menu->layer);
}
