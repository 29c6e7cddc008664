/* Two methods side by side. */
#include "tui/tools/openers.h"

#include "present/show.h"
#include "topics/tools.h"
#include "tui/tools/jumping.h"
#include "tui/tools/method_menu.h"
#include "tui/widgets/help.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/scrolling.h"

typedef struct {
    Layer layer;
    const Comparison *comparison;
    uint32_t step;
} Comparing;

static Comparing *comparing_of(const App *app) {
    return (Comparing *)app->top;
}

static Page comparison_page(App *app, Layer *layer, const View *v) {
    (void)app;
    const Comparing *self = (const Comparing *)layer;
    const Comparison *comparison = self->comparison;
    Line count = Show_text(v, Text_format(v->arena, "  %u/%u", self->step + 1,
                                          ComparisonReport_step_count(comparison)));
    Page page = {.heading = CAT(v, Line_as(ComparisonReport_title(v, comparison), ROLE_KEY), count),
                 .scene = ComparisonReport_scene(v, comparison, self->step),
                 .note_height = 4};
    PUSH(v->arena, page.notes, ComparisonReport_reason(v, comparison, self->step));
    return page;
}

static void step_in_comparison(App *app) {
    Comparing *self = comparing_of(app);
    self->step =
        Key_moves_step(app->event.key, self->step, ComparisonReport_step_count(self->comparison));
    App_unpin(app);
}

static void next_part(App *app) {
    Comparing *self = comparing_of(app);
    self->step = ComparisonReport_next_part(self->comparison, self->step);
    App_unpin(app);
}

static bool has_parses(const App *app) {
    return comparing_of(app)->comparison->pairs.count > 0;
}

/* Gives false, after saying why, if the comparison meets a limit. */
static bool compare_with(App *app, Comparing *self, const Construction *other) {
    Stop stop = STOP_NONE;
    const Comparison *comparison = Comparison_make(self->layer.arena, App_task(app), other, &stop);
    if (App_refuses(app, _("The comparison"), stop))
        return false;
    self->comparison = comparison;
    return true;
}

static bool accept_sentence(App *app, const char *text) {
    Comparing *self = comparing_of(app);
    if (!Jumping_add_sentence(app, text))
        return false;
    if (compare_with(app, self, self->comparison->c[1]) && has_parses(app))
        self->step = ComparisonReport_step_count(self->comparison) -
                     LAST(self->comparison->pairs).moves.count;
    return true;
}

static void ask_for_sentence(App *app) {
    Prompt_open(app, (Prompt){_("Sentence:"),
                              _("Type a sentence for both to parse. One with an error in it shows "
                                "which finds that sooner."),
                              accept_sentence});
}

static const Command COMPARISON_COMMANDS[] = {
    {KEYS_ON, N_("←→"), N_("step"), N_("through the rows that differ, and then the parses"),
     step_in_comparison, NULL, N_("Next")},
    {KEYS_BACK, NULL, NULL, NULL, step_in_comparison, App_is_page, N_("Previous")},
    {{HOME_KEY, END_KEY}, NULL, NULL, NULL, step_in_comparison, NULL, NULL},
    {{TAB},
     "Tab",
     N_("parse"),
     N_("the next parse, or the tables again"),
     next_part,
     has_parses,
     N_("Next parse")},
    {{'i'},
     "i",
     N_("sentence"),
     N_("type a sentence to parse"),
     ask_for_sentence,
     NULL,
     N_("Parse…")},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode COMPARISON_MODE = {
    .compose = comparison_page,
    .commands = {COMPARISON_COMMANDS, PANE_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

static void choose_other(App *app, const Menu *menu) {
    const Method *method = app->lesson->catalog->registry->methods[menu->chosen];
    if (App_lacks_table(app, method))
        return;
    Stop stop = STOP_NONE;
    const Construction *other = Catalog_get(app->lesson->catalog, method, &stop);
    Comparing *self = LAYER_NEW(Comparing, app, &COMPARISON_MODE);
    if (App_refuses(app, Method_title(method), stop) || !compare_with(app, self, other)) {
        Arena_free(self->layer.arena);
        return;
    }
    App_pop(app);
    App_push(app, &self->layer);
}

static const MenuKind OTHERS = {
    .heading = N_("Compare with which method?"), .sheet = MethodMenu_sheet, .choose = choose_other};

void Comparing_open(App *app) {
    const Registry *registry = app->lesson->catalog->registry;
    const Method *method = App_task(app)->method;
    if (!App_lacks_table(app, method))
        Menu_open(app, &OTHERS, registry->count,
                  Registry_index(registry, Registry_find(registry, method->neighbour)));
}
