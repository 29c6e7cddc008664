#include "tui/widgets/prompt.h"

#include "present/show.h"
#include "read/grammar/arrows.h"

typedef struct {
    Layer layer;
    Prompt prompt;
    Input input;
} Asking;

static Page compose(App *app, Layer *layer, const View *v) {
    const Asking *self = (const Asking *)layer;
    Page page = layer->below->mode->compose(app, layer->below, v);
    page.input = &self->input;
    page.prompt = Show_text(v, self->prompt.label);
    page.notes = (Lines){0};
    PUSH(v->arena, page.notes, Show_text(v, self->prompt.hint));
    return page;
}

/* It is off the stack meanwhile, so that what it accepts can open a mode of its own. */
static void accept(App *app) {
    const Asking *self = (const Asking *)app->top;
    App_pop(app);
    if (self->prompt.accept(app, Input_text(app->frame, &self->input, NONE)))
        return;
    Prompt_open(app, self->prompt);
    Input *again = &((Asking *)app->top)->input;
    FOR_EACH (const Rune, rune, self->input.runes)
        Input_take(again, *rune);
    again->cursor = self->input.cursor;
}

static void take(App *app, Key key) {
    Input_take(&((Asking *)app->top)->input, key);
}

static void retype(App *app, const char *text) {
    Input_set(&((Asking *)app->top)->input, text);
}

/* Lines with an arrow in them are a grammar, and no answer to this question. */
static void paste(App *app, const char *text) {
    if (!strchr(Text_trim(app->frame, text), '\n') || !Arrow_find(text)) {
        Input_insert(&((Asking *)app->top)->input, text);
        return;
    }
    App_pop(app);
    app->home->paste(app, text);
}

static const Command COMMANDS[] = {
    {{ENTER}, "Enter", N_("done"), NULL, accept, NULL, N_("Done")},
    {{ESCAPE}, "Esc", N_("cancel"), NULL, App_pop, NULL, N_("Cancel")},
    COMMANDS_END,
};

static const Mode PROMPT_MODE = {.compose = compose,
                                 .commands = {COMMANDS},
                                 .take = take,
                                 .paste = paste,
                                 .retype = retype,
                                 .keeps_panes = true};

void Prompt_open(App *app, Prompt prompt) {
    Asking *self = LAYER_NEW(Asking, app, &PROMPT_MODE);
    self->prompt = prompt;
    self->input.arena = self->layer.arena;
    App_push(app, &self->layer);
}
