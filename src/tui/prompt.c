#include "tui/prompt.h"

#include "present/show.h"
#include "tui/modes.h"

void Prompt_open(App *app, Prompt prompt) {
    app->prompt = prompt;
    Input_clear(&app->input);
    App_push(app, &PROMPT_MODE);
}

static Page compose(App *app, const View *v) {
    Page page = app->modes[app->depth - 2]->compose(app, v);
    page.prompt = Show_text(v, app->prompt.label);
    page.notes = (Lines){0};
    PUSH(v->arena, page.notes, Show_text(v, app->prompt.hint));
    return page;
}

/* It is off the stack meanwhile, so that what it accepts can open a mode of its own. */
static void accept(App *app) {
    App_pop(app);
    if (!app->prompt.accept(app, Input_text(app->frame, &app->input, NONE)))
        App_push(app, &PROMPT_MODE);
}

static void take(App *app, Key key) {
    Input_take(&app->input, key);
}

static const Command COMMANDS[] = {
    {{ENTER}, "Enter", N_("done"), NULL, accept, NULL},
    {{ESCAPE}, "Esc", N_("cancel"), NULL, App_pop, NULL},
    COMMANDS_END,
};

const Mode PROMPT_MODE = {compose, {COMMANDS}, take, NULL};
