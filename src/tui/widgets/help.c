#include "tui/widgets/help.h"

#include "present/show.h"
#include "tui/widgets/scrolling.h"

enum { LABEL_WIDTH = 9 };

static void add_command(Sheet *sheet, const View *v, const Command *command, uint32_t width) {
    Lines lines = Line_wrap(v, Show_text(v, _(command->help)), width - LABEL_WIDTH - 6);
    for (uint32_t i = 0; i < lines.count; i++)
        SHEET_ADD(sheet, i == 0 ? Line_of(v, ROLE_KEY, _(command->label)) : (Line){0}, lines.at[i]);
}

static Page compose(App *app, Layer *layer, const View *v) {
    const Mode *mode = layer->below->mode;
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Keys")), 2);
    sheet->has_margin = true;
    for (uint32_t list = 0; list < COUNT_OF(mode->commands); list++)
        for (const Command *command = mode->commands[list]; command && command->run; command++)
            if (command->help)
                add_command(sheet, v, command, app->size.width);
    Page page = {.heading = Line_of(v, ROLE_KEY, _("Help")), .scene.columns = {{sheet, NULL}}};
    PUSH(v->arena, page.notes,
         SAY(v, _("{1} marks what is new at a step, and {2} what it follows from."),
             Show_light(v, LIGHT_NEW), Show_light(v, LIGHT_PREMISE)));
    return page;
}

static const Command COMMANDS[] = {
    {{'?', F1_KEY, ENTER}, NULL, NULL, NULL, App_pop, NULL, NULL},
    COMMANDS_END,
};

static void take(App *app, Key key) {
    app->quits = key == 'q';
}

static const Mode HELP_MODE = {
    .compose = compose, .commands = {COMMANDS, PAGER_COMMANDS}, .take = take};

void Help_open(App *app) {
    App_push_mode(app, &HELP_MODE);
}

static void next_theme(App *app) {
    app->options.theme = (app->options.theme + 1) % THEME_COUNT;

    App_notice(app, _("Theme: %s"), Theme_name(app->options.theme));
}

static void quit(App *app) {
    app->quits = true;
}

const Command GENERAL_COMMANDS[] = {
    {{'T'}, "T", NULL, N_("the next theme: dark, light, projector, mono"), next_theme, NULL, NULL},
    {{'?', F1_KEY}, "?", N_("help"), N_("this help"), Help_open, NULL, NULL},
    {{'q'}, "q", N_("quit"), N_("quit"), quit, NULL, NULL},
    COMMANDS_END,
};
