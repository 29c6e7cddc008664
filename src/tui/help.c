#include "tui/help.h"

#include "present/show.h"
#include "tui/modes.h"
#include "tui/pager.h"

enum { LABEL_WIDTH = 9 };

static void add_command(Sheet *sheet, const View *v, const Command *command) {
    Lines lines = Line_wrap(v, Show_text(v, _(command->help)), v->width - LABEL_WIDTH - 6);
    for (uint32_t i = 0; i < lines.count; i++)
        SHEET_ADD(sheet, i == 0 ? Line_of(v, ROLE_KEY, _(command->label)) : (Line){0}, lines.at[i]);
}

static Page compose(App *app, const View *v) {
    const Mode *mode = app->modes[app->depth - 2];
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Keys")), 2);
    sheet->has_margin = true;
    for (uint32_t list = 0; list < COUNT_OF(mode->commands); list++)
        for (const Command *command = mode->commands[list]; command && command->run; command++)
            if (command->help)
                add_command(sheet, v, command);
    Page page = {.heading = Line_of(v, ROLE_KEY, _("Help")), .scene.columns = {{sheet, NULL}}};
    PUSH(v->arena, page.notes,
         SAY(v, _("{1} marks what is new at a step, and {2} what it follows from."),
             Show_mark(v, MARK_NEW), Show_mark(v, MARK_PREMISE)));
    return page;
}

static const Command COMMANDS[] = {
    {{'?', SPECIAL(KEY_F(1)), ENTER}, NULL, NULL, NULL, App_pop, NULL},
    COMMANDS_END,
};

static void take(App *app, Key key) {
    app->quits = key == 'q';
}

static const Mode HELP_MODE = {compose, {COMMANDS, PAGER_COMMANDS}, take, NULL};

void Help_open(App *app) {
    App_push(app, &HELP_MODE);
}
