#include "tui/methods.h"

#include "present/show.h"
#include "topics/classes/class_report.h"
#include "topics/compare/comparison_report.h"
#include "topics/grammar/flaw_report.h"
#include "topics/table/verdict.h"
#include "tui/going.h"
#include "tui/menu.h"
#include "tui/modes.h"
#include "tui/panes.h"
#include "tui/prompt.h"
#include "tui/stepping.h"

bool Methods_switch(App *app, const Method *method, const char *phase) {
    Stop stop = STOP_NONE;
    Catalog_get(app->lesson->catalog, method, &stop);
    if (App_refuses(app, method->name, stop) ||
        !App_jump(app, (Position){Lesson_task_for(app->lesson, method, App_task(app)), 0}))
        return false;
    TaskStep start = Task_phase_start(app->frame, App_task(app), phase);
    App_pop_all(app);
    return App_go(app, (Position){app->at.task, start == NONE ? 0 : start});
}

static const Registry *registry_of(const App *app) {
    return app->lesson->catalog->registry;
}

static Sheet *methods_sheet(App *app, const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Methods")), 3);
    for (uint32_t i = 0; i < registry_of(app)->count; i++) {
        const Method *method = registry_of(app)->methods[i];
        const Construction *c = Catalog_entry(app->lesson->catalog, method)->built;
        Line size = c && method->table ? Verdict_size(v, c) : (Line){0};
        SHEET_ADD(sheet, Line_as(Show_method(v, method), ROLE_STRONG),
                  Show_text(v, _(method->about)), Line_as(size, ROLE_QUIET));
    }
    return sheet;
}

static void choose_method(App *app) {
    Methods_switch(app, registry_of(app)->methods[app->menu.chosen], NULL);
}

void Methods_open(App *app) {
    Menu_open(app, (Menu){registry_of(app)->count,
                          Registry_index(registry_of(app), App_task(app)->method),
                          _("Pick a method"), methods_sheet, NULL, choose_method});
}

static Page classes_page(App *app, const View *v) {
    Sheet *classes = ClassReport_sheet(v, app->lesson->classes);
    classes->is_menu = true;
    classes->focus_row = app->menu.chosen;
    Sheet *flaws = Sheet_new(v, Line_prose(v, _("Also of note")), 1);
    flaws->is_prose = true;
    Lines lines = FlawReport_lines(v);
    FOR_EACH (const Line, line, lines)
        SHEET_ADD(flaws, *line);
    app->focus = 1;
    app->focus_is_chosen = true;
    return (Page){.heading = Line_of(v, ROLE_KEY, _("Which classes is the grammar in?")),
                  .scene.columns = {{classes, flaws}}};
}

static void move_among_classes(App *app) {
    app->menu.chosen = Menu_moved(app, app->menu.chosen, CLASS_COUNT);
}

static void open_class(App *app) {
    const ClassVerdict *verdict = &app->lesson->classes->verdicts[app->menu.chosen];
    if (Methods_switch(app, verdict->method, NULL) && verdict->full_ll)
        App_notice(app, "%s",
                   _("This is the strong LL(2) table. Full LL(2) has a row for each nonterminal "
                     "and each set that can follow it in some place."));
}

static void click_class(App *app, const Hit *hit, uint32_t row) {
    (void)hit;
    if (row < CLASS_COUNT) {
        app->menu.chosen = row;
        open_class(app);
    }
}

static const Command CLASS_COMMANDS[] = {
    {{SPECIAL(KEY_UP), SPECIAL(KEY_DOWN)},
     N_("↑↓"),
     N_("choose"),
     N_("move the choice"),
     move_among_classes,
     NULL},
    {{ENTER}, "Enter", N_("open"), N_("open that method"), open_class, NULL},
    {{SPECIAL(KEY_PPAGE), SPECIAL(KEY_NPAGE)},
     "PgUp PgDn",
     N_("scroll"),
     N_("scroll the lower pane"),
     Panes_scroll_by_key,
     NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode CLASSES_MODE = {
    classes_page, {CLASS_COMMANDS, GENERAL_COMMANDS}, NULL, click_class};

void Classes_open(App *app) {
    if (App_refuses(app, _("Classifying"), Classify_lesson(app->lesson)))
        return;
    app->menu.chosen = 0;
    App_push(app, &CLASSES_MODE);
}

static Page comparison_page(App *app, const View *v) {
    const Comparison *comparison = app->side.comparison;
    Line count = Show_text(v, Text_format(v->arena, "  %u/%u", app->side.step + 1,
                                          ComparisonReport_step_count(comparison)));
    Page page = {.heading = CAT(v, Line_as(ComparisonReport_title(v, comparison), ROLE_KEY), count),
                 .scene = ComparisonReport_scene(v, comparison, app->side.step),
                 .note_height = 4};
    PUSH(v->arena, page.notes, ComparisonReport_reason(v, comparison, app->side.step));
    return page;
}

static void step_in_comparison(App *app) {
    Stepping_within(app, ComparisonReport_step_count(app->side.comparison));
}

static void next_part(App *app) {
    app->side.step = ComparisonReport_next_part(app->side.comparison, app->side.step);
    App_unpin(app);
}

static bool has_parses(const App *app) {
    return app->side.comparison->pairs.count > 0;
}

static bool compare_with(App *app, const Construction *other) {
    Arena *arena = Arena_new(app->arena);
    Stop stop = STOP_NONE;
    const Comparison *comparison = Comparison_make(arena, App_task(app), other, &stop);
    if (App_refuses(app, _("The comparison"), stop)) {
        Arena_free(arena);
        return false;
    }
    Arena_free(app->side.arena);
    app->side = (SideState){.arena = arena, .comparison = comparison};
    return true;
}

static bool accept_sentence(App *app, const char *text) {
    if (!Going_add_sentence(app, text))
        return false;
    if (compare_with(app, app->side.comparison->c[1]) && app->side.comparison->pairs.count > 0)
        app->side.step = ComparisonReport_step_count(app->side.comparison) -
                         LAST(app->side.comparison->pairs).moves.count;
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
     step_in_comparison, NULL},
    {KEYS_BACK, NULL, NULL, NULL, step_in_comparison, NULL},
    {{SPECIAL(KEY_HOME), SPECIAL(KEY_END)}, NULL, NULL, NULL, step_in_comparison, NULL},
    {{TAB}, "Tab", N_("parse"), N_("the next parse, or the tables again"), next_part, has_parses},
    {{'i'}, "i", N_("sentence"), N_("type a sentence to parse"), ask_for_sentence, NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode COMPARISON_MODE = {
    comparison_page, {COMPARISON_COMMANDS, PANE_COMMANDS, GENERAL_COMMANDS}, NULL, NULL};

static void choose_other(App *app) {
    Stop stop = STOP_NONE;
    const Method *method = registry_of(app)->methods[app->menu.chosen];
    if (!method->table) {
        App_notice(app, _("%s has no table, which this needs"), method->name);
        return;
    }
    const Construction *other = Catalog_get(app->lesson->catalog, method, &stop);
    if (!App_refuses(app, method->name, stop) && compare_with(app, other)) {
        App_pop(app);
        App_push(app, &COMPARISON_MODE);
    }
}

void Comparing_open(App *app) {
    if (App_lacks_table(app))
        return;
    const Registry *registry = registry_of(app);
    const Method *neighbour = Registry_find(registry, App_task(app)->method->neighbour);
    Menu_open(app, (Menu){registry->count, Registry_index(registry, neighbour),
                          _("Compare with which method?"), methods_sheet, NULL, choose_other});
}
