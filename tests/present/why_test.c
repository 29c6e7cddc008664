#include "model/lr/lr_construction.h"
#include "present/scene.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "topics/automaton/item_facts.h"
#include "topics/grammar/production_fact.h"
#include "topics/methods.h"
#include "topics/sets/set_facts.h"
#include "topics/table/table_facts.h"
#include "topics/trace/move_fact.h"

/* Each premise is older than its fact, and only a production has none: so every chain ends at
 * the grammar. */
static void expect_grounded(const View *v, Fact fact, Pool *seen) {
    Facts waiting = Facts_of(v->arena, fact);
    while (waiting.count > 0) {
        Fact next = POP(waiting);
        const uintptr_t key[] = {(uintptr_t)next.kind, next.merged, next.id, next.member};
        if (!Pool_add(seen, key, sizeof key))
            continue;
        Facts premises = next.kind->premises(v, next);
        EXPECT((premises.count == 0) == (next.kind == &PRODUCTION_FACT));
        FOR_EACH (const Fact, premise, premises) {
            EXPECT(View_birth(v, *premise) < View_birth(v, next));
            Facts_add(v->arena, &waiting, *premise);
        }
    }
}

static View view_of(const Lesson *lesson, const Task *task, TaskStep step) {
    return View_at(View_make(Harness_arena(), lesson, CHARSET_UNICODE), task, step);
}

static void expect_all_grounded(const Lesson *lesson, const Task *task) {
    Pool seen = Pool_make(Harness_arena());
    for (TaskStep step = 0; step < Task_step_count(task); step++) {
        View v = view_of(lesson, task, step);
        Facts added = View_added(&v);
        FOR_EACH (const Fact, fact, added) {
            EXPECT(View_birth(&v, *fact) <= step);
            expect_grounded(&v, *fact, &seen);
        }
    }
    EXPECT(!task->c->table || seen.entries.count >= task->c->table->entries.count);
}

typedef void TaskCheck(const Lesson *lesson, const Task *task);

static void check_random_tasks(const Method *method, uint32_t count, TaskCheck *check) {
    for (uint32_t seed = 0; seed < count; seed++) {
        const char *text = seed % 3 ? Oracle_grammar(seed) : Oracle_rough_grammar(seed);
        Lesson *lesson = Fixture_lesson(TEXT("%s%s", seed % 4 ? "" : "%left a b\n", text));
        lesson->catalog->options = (BuildOptions){.lalr = seed % 2 ? LALR_MERGE : LALR_PROPAGATE,
                                                  .lr0_by_state = seed % 2,
                                                  .recovers = seed % 3 == 1,
                                                  .items_by_nfa = seed % 5 == 1,
                                                  .max_trees = 2};
        bool has_a = seed % 5 && Grammar_find(lesson->g, "a") != NONE;
        check(lesson, Fixture_task(lesson, method->key, has_a ? "a a" : ""));
    }
}

TEST_WITH(every_chain_of_reasons_goes_back_to_the_grammar, METHODS.count, NULL) {
    check_random_tasks(METHODS.methods[round], 60, expect_all_grounded);
}

static void expect_born(const View *v, Line line, TaskStep step) {
    FOR_EACH (const Span, span, line)
        if (span->fact.kind && View_birth(v, span->fact) > step)
            Harness_fail(HERE, TEXT("step %u shows the %s %s, which is born at step %u", step,
                                    span->fact.kind->name, span->text, View_birth(v, span->fact)));
}

// NOLINTNEXTLINE(misc-no-recursion): a sheet has at most one excerpt and a few briefer forms
static void expect_all_born(const View *v, const Sheet *sheet, TaskStep step) {
    for (uint32_t row = 0; sheet && row < sheet->row_count; row++) {
        const Line *cells = Sheet_row(sheet, v->arena, row);
        for (uint32_t column = 0; column < sheet->column_count; column++)
            expect_born(v, cells[column], step);
    }
    for (uint32_t i = 0; sheet && i < sheet->footer.count; i++)
        expect_born(v, sheet->footer.at[i], step);
    if (sheet && sheet->excerpt)
        expect_all_born(v, sheet->excerpt, step);
}

/* A long history is sampled. The pictures that only a large screen has are held too. */
static void expect_nothing_early(const Lesson *lesson, const Task *task) {
    enum { MOST_STEPS = 120 };
    for (TaskStep step = 0; step < Task_step_count(task);
         step += 1 + Task_step_count(task) / MOST_STEPS) {
        Arena *arena = Arena_new(Harness_arena());
        View v = View_at(View_on_screen(View_make(arena, lesson, CHARSET_UNICODE)), task, step);
        Scene scene = Scene_of_step(&v);
        for (const Scene *each = &scene; each; each = each->roomier) {
            for (uint32_t column = 0; column < SCENE_COLUMNS; column++) {
                expect_all_born(&v, each->columns[column].upper, step);
                expect_all_born(&v, each->columns[column].lower, step);
            }
            expect_all_born(&v, each->spare, step);
        }
        if (v.at.phase->diagram)
            expect_all_born(&v, v.at.phase->diagram(&v), step);
        Arena_free(arena);
    }
}

TEST_WITH(no_fact_shows_in_any_picture_before_its_birth, METHODS.count, NULL) {
    check_random_tasks(METHODS.methods[round], 12, expect_nothing_early);
}

TEST(an_slr_reduction_follows_from_its_item_and_from_follow) {
    Lesson *lesson = Fixture_lesson(SEMINAR);
    View v = view_of(lesson, Fixture_task(lesson, "slr1", NULL), 0);
    const Construction *c = v.c;
    Indices entries = {0};
    Table_find(arena, c->table, (Cell){6, Grammar_find(c->g, "c")}, false, &entries);
    Facts premises = ENTRY_FACT.premises(&v, Fact_of(&ENTRY_FACT, entries.at[0], 0));
    EXPECT_NUMBER(premises.count, 2);
    EXPECT(Facts_have(&premises,
                      Fact_of(&ITEM_FACT, Lr_of(c)->automaton->states.at[6].items.first, 0)));
    EXPECT(Facts_have(&premises, Fact_of(&FOLLOW_FACT, c->g->start, Grammar_find(c->g, "c"))));
}

TEST(a_move_follows_from_its_cell) {
    Lesson *lesson = Fixture_lesson(SEMINAR);
    View v = view_of(lesson, Fixture_task(lesson, "slr1", "a c"), 0);
    const Parse *parse = v.task->parses.at[0];
    Facts premises = MOVE_FACT.premises(&v, Fact_of(&MOVE_FACT, 1, 0));
    EXPECT(Facts_have(&premises, Fact_of(&ENTRY_FACT, parse->moves.at[1].entry, 0)));
}
