/* The list of conflicts, and the explanation of one, from which its examples can be replayed. */

#include "present/show.h"
#include "topics/tools.h"
#include "tui/tools/method_menu.h"
#include "tui/tools/openers.h"
#include "tui/widgets/help.h"
#include "tui/widgets/pager.h"
#include "tui/widgets/scrolling.h"

typedef struct {
    Pager pager;
    const Explanation *x;
    Indices transformations; /* that leave fewer conflicts */
} Explaining;

static const Explanation *explanation_of(const App *app) {
    return ((const Explaining *)app->top)->x;
}

static void write_explanation(App *app, const Pager *pager, Document *document, const View *v) {
    (void)app;
    ConflictReport_write(document, v, ((const Explaining *)pager)->x);
}

/* The step at which the last of the cell's actions comes in. */
static TaskStep step_of_cell(Arena *arena, const Construction *c, Cell cell) {
    Indices entries = {0};
    Table_find(arena, c->table, cell, false, &entries);
    StepId step = 0;
    FOR_EACH (const EntryId, entry, entries)
        step = MAX(step, c->table->entries.at[*entry].born);
    return step;
}

static void show_cell(App *app) {
    Cell cell = explanation_of(app)->cell;
    App_pop_all(app);
    App_jump(app, (Position){app->at.task, step_of_cell(app->frame, App_task(app)->c, cell)});
}

/* The parse is the task's own from then on, so its request is copied. */
static void replay(App *app, const Example *example) {
    Task *task = App_task(app);
    ParseRequest request = {.separate_goto = app->lesson->notation.separate_goto};
    FOR_EACH (const SymbolId, symbol, example->parse->request.sentence)
        PUSH(task->arena, request.sentence, *symbol);
    FOR_EACH (const Action, action, example->parse->request.guide)
        PUSH(task->arena, request.guide, *action);
    if (App_refuses(app, _("The parse"), Task_add_parse(task, request)))
        return;
    uint32_t move = example->move;
    for (uint32_t i = 0; i < example->move && request.separate_goto; i++)
        move += example->parse->moves.at[i].kind == &MOVE_REDUCE;
    App_pop_all(app);
    App_jump(app, (Position){app->at.task, Task_step_of_move(task, task->parses.count - 1, move)});
}

static void replay_example(App *app, Key key) {
    const Explanation *x = explanation_of(app);
    if (key - '1' < MIN(x->examples.count, 9) && x->examples.at[key - '1'].parse)
        replay(app, &x->examples.at[key - '1']);
}

static void replay_chosen(App *app) {
    replay_example(app, app->event.key);
}

static bool is_ambiguous(const App *app) {
    return explanation_of(app)->ambiguous;
}

static void replay_ambiguity(App *app) {
    if (is_ambiguous(app))
        replay(app, &explanation_of(app)->readings[0]);
}

/* The cures are the stronger method, if there is one, and then the transformations. */
static uint32_t count_cures(const Explaining *self) {
    return (self->x->cure != NULL) + self->transformations.count;
}

static bool has_cure(const App *app) {
    return count_cures((const Explaining *)app->top) > 0;
}

static void take_cure(App *app, const Explaining *self, uint32_t index) {
    const Explanation *x = self->x;
    if (!x->cure || index > 0)
        Transforming_begin(app,
                           (Transformation)self->transformations.at[index - (x->cure != NULL)]);
    else if (MethodMenu_switch(app, x->cure->method, LAST(x->cure->phases)->key) &&
             x->cure_rows.count > 0)
        App_go(app, (Position){app->at.task, Task_row_done(App_task(app), x->cure_rows.at[0])});
}

static Sheet *cures_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    const Explaining *self = (const Explaining *)menu->layer.below;
    Sheet *sheet = Sheet_new(v, Show_conflict(v, self->x->cell), 1);
    if (self->x->cure)
        SHEET_ADD(sheet, SAY(v, _("Keep the grammar, and use {1}"),
                             Show_method(v, self->x->cure->method)));
    FOR_EACH (const uint32_t, kind, self->transformations)
        SHEET_ADD(sheet, Rewriting_name(v, (Transformation)*kind));
    return sheet;
}

static void choose_cure(App *app, const Menu *menu) {
    App_pop(app);
    take_cure(app, (const Explaining *)app->top, menu->chosen);
}

static void open_cure(App *app) {
    static const MenuKind CURES = {
        .heading = N_("How shall it be mended?"), .sheet = cures_sheet, .choose = choose_cure};
    uint32_t count = count_cures((const Explaining *)app->top);
    if (count == 1)
        take_cure(app, (const Explaining *)app->top, 0);
    else if (count > 1)
        Menu_open(app, &CURES, count, 0);
}

static void transform(App *app) {
    App_pop_all(app);
    Transforming_open(app);
}

static void classify(App *app) {
    App_pop_all(app);
    ClassList_open(app);
}

static const Command COMMANDS[] = {
    {{ENTER},
     "Enter",
     N_("cell"),
     N_("go to the cell and its state"),
     show_cell,
     NULL,
     N_("Show the cell")},
    {{'1', '2'},
     "1-9",
     N_("replay"),
     N_("parse that example, up to the conflict"),
     replay_chosen,
     NULL,
     N_("Replay 1|Replay 2")},
    {{'a'},
     "a",
     N_("two trees"),
     N_("parse the ambiguous sentence, up to the conflict"),
     replay_ambiguity,
     is_ambiguous,
     N_("Two trees")},
    {{'m'},
     "m",
     N_("mend"),
     N_("mend it, by a stronger method or by a transformation"),
     open_cure,
     has_cure,
     N_("Mend")},
    {{'t'}, "t", NULL, N_("transform the grammar"), transform, NULL, N_("Transform")},
    {{'k'}, "k", NULL, N_("which classes the grammar is in"), classify, NULL, N_("Classes")},
    COMMANDS_END,
};

static const Mode EXPLANATION_MODE = {
    .compose = Pager_page,
    .commands = {COMMANDS, PAGER_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS},
    .take = replay_example};

static Sheet *conflicts_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    (void)menu;
    return ConflictList_sheet(v);
}

static Line conflict_note(App *app, const Menu *menu, const View *v) {
    (void)app;
    return ConflictList_note(v, menu->chosen);
}

static void explain_chosen(App *app, const Menu *menu) {
    const Construction *c = App_task(app)->c;
    Stop stop = STOP_NONE;
    Explaining *self = LAYER_NEW(Explaining, app, &EXPLANATION_MODE);
    Arena *arena = self->pager.layer.arena;
    self->x =
        Cure_explain(arena, app->lesson->catalog, c, c->table->conflicts.at[menu->chosen], &stop);
    if (App_refuses(app, _("The explanation"), stop)) {
        Arena_free(arena);
        return;
    }
    self->pager.heading = Text_format(arena, _("Conflict %u of %u"), menu->chosen + 1, menu->count);
    self->pager.write = write_explanation;
    View v = View_in(App_view(app), arena);
    self->transformations = Advice_helpful_transformations(&v);
    App_push(app, &self->pager.layer);
}

static void show_settlement(App *app, const Menu *menu) {
    App_pop_all(app);
    App_jump(app,
             (Position){app->at.task, App_task(app)->c->table->settlements.at[menu->chosen].born});
}

static const MenuKind CONFLICTS = {.heading = N_("Conflicts"),
                                   .sheet = conflicts_sheet,
                                   .note = conflict_note,
                                   .choose = explain_chosen};
static const MenuKind SETTLEMENTS = {.heading = N_("Conflicts"),
                                     .sheet = conflicts_sheet,
                                     .note = conflict_note,
                                     .choose = show_settlement};

void Conflicts_open(App *app) {
    if (App_lacks_table(app, App_task(app)->method))
        return;
    View v = App_view(app);
    const Table *table = v.c->table;
    if (table->conflicts.count == 0 && table->settlements.count > 0) {
        Menu_open(app, &SETTLEMENTS, table->settlements.count, 0);
        return;
    }
    if (table->conflicts.count == 0) {
        App_notice(app, _("The %s table has no conflicts."), Method_title(v.c->method));
        return;
    }
    /* It opens at the conflict of the row at hand. */
    RowId row = v.at.phase->row ? v.at.phase->row(&v) : NONE;
    uint32_t chosen = 0;
    for (uint32_t i = table->conflicts.count; i-- > 0;)
        chosen = table->conflicts.at[i].row == row ? i : chosen;
    Menu_open(app, &CONFLICTS, table->conflicts.count, chosen);
}
