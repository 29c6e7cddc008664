#include "tui/transforming.h"

#include "present/show.h"
#include "topics/grammar/rewriting.h"
#include "tui/menu.h"
#include "tui/modes.h"
#include "tui/pager.h"
#include "tui/panes.h"
#include "tui/saving.h"
#include "tui/stepping.h"

static uint32_t count_steps(const App *app) {
    const Rewrites *all = &app->side.transformed->rewrites;
    uint32_t count = 0;
    for (uint32_t i = app->lesson->rewrites.count; i < all->count; i++)
        count += all->at[i]->edits.count;
    return count;
}

/* The edits of the preparing transformations come first. */
static Page compose(App *app, const View *v) {
    const Rewrite *const *rewrite =
        app->side.transformed->rewrites.at + app->lesson->rewrites.count;
    uint32_t edit = app->side.step;
    while (edit >= (*rewrite)->edits.count)
        edit -= (*rewrite++)->edits.count;
    Line count =
        Show_text(v, Text_format(v->arena, "  %u/%u", app->side.step + 1, count_steps(app)));
    Page page = {.heading = CAT(v, Line_as(Rewriting_name(v, (*rewrite)->kind), ROLE_KEY), count),
                 .scene = Rewriting_scene(v, *rewrite, edit),
                 .note_height = 4};
    PUSH(v->arena, page.notes, Rewriting_reason(v, *rewrite, edit));
    return page;
}

static void step(App *app) {
    Stepping_within(app, count_steps(app));
}

static void explore(App *app) {
    uint32_t task = MIN(app->at.task, app->side.transformed->tasks.count - 1);
    App_show_lesson(app, app->side.transformed, (Position){task, 0});
}

static void save(App *app) {
    Saving_grammar(app, app->side.transformed);
}

static const Command COMMANDS[] = {
    {KEYS_ON, N_("←→"), N_("step"), N_("one step back or on; End shows the result"), step, NULL},
    {KEYS_BACK, NULL, NULL, NULL, step, NULL},
    {{SPECIAL(KEY_HOME), SPECIAL(KEY_END)}, NULL, NULL, NULL, step, NULL},
    {{ENTER}, "Enter", N_("explore"), N_("go on with the new grammar"), explore, NULL},
    {{'s'}, "s", N_("save"), N_("save the new grammar in a new file"), save, NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode TRANSFORMING_MODE = {
    compose, {COMMANDS, PANE_COMMANDS, GENERAL_COMMANDS}, NULL, NULL};

static Sheet *menu_sheet(App *app, const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Transformations")), 1);
    for (Transformation kind = 0; kind < TRANSFORM_COUNT; kind++)
        SHEET_ADD(sheet, Rewriting_name(v, kind));
    if (app->menu.count > TRANSFORM_COUNT)
        SHEET_ADD(sheet, Line_prose(v, _("Back to the grammar of the file")));
    return sheet;
}

static Line menu_note(App *app, const View *v) {
    (void)app;
    return Line_prose(v, _("Each keeps the language. Your file is never changed."));
}

static void choose(App *app) {
    if (app->menu.chosen == TRANSFORM_COUNT) {
        App_show_lesson(app, app->original, (Position){0, 0});
        return;
    }
    if (!Transform_is_possible(app->frame, app->lesson->g)) {
        App_notice(app, "%s",
                   _("The language of this grammar is empty, so no production would be left."));
        return;
    }
    Stop stop = STOP_NONE;
    Side_renew(app);
    app->side.transformed = Lesson_transform(app->lesson, (Transformation)app->menu.chosen, &stop);
    if (!App_refuses(app, _("The transformed grammar"), stop))
        App_push(app, &TRANSFORMING_MODE);
}

void Transforming_open(App *app) {
    Menu_open(app, (Menu){TRANSFORM_COUNT + (app->lesson != app->original), 0,
                          _("Transform the grammar"), menu_sheet, menu_note, choose});
}
