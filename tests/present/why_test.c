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

TEST_WITH(every_chain_of_reasons_goes_back_to_the_grammar, METHODS.count, NULL) {
    for (uint32_t seed = 0; seed < 60; seed++) {
        const char *text = seed % 3 ? Oracle_grammar(seed) : Oracle_rough_grammar(seed);
        Lesson *lesson = Fixture_lesson(TEXT("%s%s", seed % 4 ? "" : "%left a b\n", text));
        lesson->catalog->options = (BuildOptions){.lalr = seed % 2 ? LALR_MERGE : LALR_PROPAGATE,
                                                  .lr0_by_state = seed % 2};
        lesson->catalog->options.recovers = seed % 3 == 1;
        lesson->catalog->options.items_by_nfa = seed % 5 == 1;
        bool has_a = seed % 5 && Grammar_find(lesson->g, "a") != NONE;
        expect_all_grounded(lesson,
                            Fixture_task(lesson, METHODS.methods[round]->key, has_a ? "a a" : ""));
    }
}

TEST(an_slr_reduction_follows_from_its_item_and_from_follow) {
    Lesson *lesson = Fixture_lesson(SEMINAR);
    View v = view_of(lesson, Fixture_task(lesson, "slr1", NULL), 0);
    const Construction *c = v.c;
    Indices entries = {0};
    Table_find(arena, c->table, (Cell){6, Grammar_find(c->g, "c")}, false, &entries);
    Facts premises = ENTRY_FACT.premises(&v, Fact_of(&ENTRY_FACT, entries.at[0], 0));
    EXPECT_NUMBER(premises.count, 2);
    EXPECT(Facts_have(&premises, Fact_of(&ITEM_FACT, c->automaton->states.at[6].items.first, 0)));
    EXPECT(Facts_have(&premises, Fact_of(&FOLLOW_FACT, c->g->start, Grammar_find(c->g, "c"))));
}

TEST(a_move_follows_from_its_cell) {
    Lesson *lesson = Fixture_lesson(SEMINAR);
    View v = view_of(lesson, Fixture_task(lesson, "slr1", "a c"), 0);
    const Parse *parse = v.task->parses.at[0];
    Facts premises = MOVE_FACT.premises(&v, Fact_of(&MOVE_FACT, 1, 0));
    EXPECT(Facts_have(&premises, Fact_of(&ENTRY_FACT, parse->moves.at[1].entry, 0)));
}
