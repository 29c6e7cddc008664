/* Transformations: the menu, and one of them step by step. */
#include "tui/tools/openers.h"

#include "present/show.h"
#include "topics/tools.h"
#include "tui/tools/saving.h"
#include "tui/widgets/help.h"
#include "tui/widgets/menu.h"
#include "tui/widgets/scrolling.h"

typedef struct {
    Layer layer;
    Lesson *transformed;
    uint32_t step;
} Transforming;

static Transforming *state_of(const App *app) {
    return (Transforming *)app->top;
}

static uint32_t count_steps(const App *app) {
    const Rewrites *all = &state_of(app)->transformed->rewrites;
    uint32_t count = 0;
    for (uint32_t i = app->lesson->rewrites.count; i < all->count; i++)
        count += all->at[i]->edits.count;
    return count;
}

/* The edits of the preparing transformations come first. */
static Page compose(App *app, Layer *layer, const View *v) {
    const Transforming *self = (const Transforming *)layer;
    const Rewrite *const *rewrite = self->transformed->rewrites.at + app->lesson->rewrites.count;
    uint32_t edit = self->step;
    while (edit >= (*rewrite)->edits.count)
        edit -= (*rewrite++)->edits.count;
    Line count = Show_text(v, Text_format(v->arena, "  %u/%u", self->step + 1, count_steps(app)));
    Page page = {.heading = CAT(v, Line_as(Rewriting_name(v, (*rewrite)->kind), ROLE_KEY), count),
                 .scene = Rewriting_scene(v, *rewrite, edit),
                 .note_height = 4};
    PUSH(v->arena, page.notes, Rewriting_reason(v, *rewrite, edit));
    return page;
}

static void step(App *app) {
    state_of(app)->step = Key_moves_step(app->event.key, state_of(app)->step, count_steps(app));
    App_unpin(app);
}

static void explore(App *app) {
    uint32_t task = MIN(app->at.task, state_of(app)->transformed->tasks.count - 1);
    if (App_show_lesson(app, state_of(app)->transformed, (Position){task, 0}))
        App_report(app, &app->lesson->left_out);
}

static void save(App *app) {
    Saving_grammar(app, state_of(app)->transformed);
}

static const Command COMMANDS[] = {
    {KEYS_ON, N_("←→"), N_("step"), N_("one step back or on; End shows the result"), step, NULL,
     N_("Next")},
    {KEYS_BACK, NULL, NULL, NULL, step, App_is_page, N_("Previous")},
    {{HOME_KEY, END_KEY}, NULL, NULL, NULL, step, App_is_page, N_("|The result")},
    {{ENTER},
     "Enter",
     N_("explore"),
     N_("go on with the new grammar"),
     explore,
     NULL,
     N_("Use this grammar")},
    {{'s'}, "s", N_("save"), N_("save the new grammar in a new file"), save, NULL, N_("Download")},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode TRANSFORMING_MODE = {
    .compose = compose, .commands = {COMMANDS, PANE_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

static Sheet *menu_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Transformations")), 1);
    for (Transformation kind = 0; kind < TRANSFORM_COUNT; kind++)
        SHEET_ADD(sheet, Rewriting_name(v, kind));
    if (menu->count > TRANSFORM_COUNT)
        SHEET_ADD(sheet, Line_prose(v, _("Back to the grammar of the file")));
    return sheet;
}

static Line menu_note(App *app, const Menu *menu, const View *v) {
    (void)app;
    return Line_prose(
        v, menu->chosen == TRANSFORM_DROP_EPSILON
               ? _("This takes the empty sentence out of the language. Your file is never changed.")
               : _("This keeps the language. Your file is never changed."));
}

static void choose(App *app, const Menu *menu) {
    if (menu->chosen == TRANSFORM_COUNT) {
        App_show_lesson(app, app->original, (Position){0, 0});
        return;
    }
    Transforming_begin(app, (Transformation)menu->chosen);
}

void Transforming_begin(App *app, Transformation kind) {
    if (!Transform_is_possible(app->frame, app->lesson->g, kind)) {
        App_notice(app, "%s",
                   _("No sentence would be left in the language, and so no production."));
        return;
    }
    Stop stop = STOP_NONE;
    Lesson *transformed = Lesson_transform(app->lesson, kind, &stop);
    if (App_refuses(app, _("The transformed grammar"), stop))
        return;
    Transforming *self = LAYER_NEW(Transforming, app, &TRANSFORMING_MODE);
    self->transformed = transformed;
    App_push(app, &self->layer);
}

void Transforming_open(App *app) {
    static const MenuKind KINDS = {.heading = N_("Transform the grammar"),
                                   .sheet = menu_sheet,
                                   .note = menu_note,
                                   .choose = choose};
    Menu_open(app, &KINDS, TRANSFORM_COUNT + (app->lesson != app->original), 0);
}
