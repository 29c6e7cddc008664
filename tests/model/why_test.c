#include "model/why.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"

/* Each premise is older than its fact, and only a production has none: so every chain ends at
 * the grammar. */
static void expect_grounded(const Construction *c, Fact fact, Pool *seen) {
    Arena *arena = Harness_arena();
    Facts waiting = {0};
    PUSH(arena, waiting, fact);
    while (waiting.count > 0) {
        Fact next = POP(waiting);
        const uint32_t key[] = {next.kind, next.merged, next.id, next.member};
        if (!Pool_add(seen, key, sizeof key))
            continue;
        Facts premises = Why_premises(arena, c, next);
        EXPECT((premises.count == 0) == (next.kind == FACT_PRODUCTION));
        FOR_EACH (const Fact, premise, premises) {
            EXPECT(Why_born(c, *premise) < Why_born(c, next));
            PUSH(arena, waiting, *premise);
        }
    }
}

static void expect_all_grounded(const Construction *c) {
    Pool seen = Pool_make(Harness_arena());
    for (StepId step = 0; step < History_count(&c->history); step++) {
        Facts added = Why_added(Harness_arena(), c, step);
        FOR_EACH (const Fact, fact, added) {
            EXPECT(Why_born(c, *fact) <= step);
            expect_grounded(c, *fact, &seen);
        }
    }
    EXPECT(seen.entries.count >= c->table->entries.count);
}

TEST_WITH(every_chain_of_reasons_goes_back_to_the_grammar, METHOD_COUNT, NULL) {
    for (uint32_t seed = 0; seed < 60; seed++) {
        const char *text = seed % 3 ? Oracle_grammar(seed) : Oracle_rough_grammar(seed);
        const Grammar *g = Fixture_grammar(TEXT("%s%s", seed % 4 ? "" : "%left a b\n", text));
        BuildOptions options = {seed % 2 ? LALR_MERGE : LALR_PROPAGATE, seed % 2};
        expect_all_grounded(Construction_build(arena, g, Method_at(round), options));
    }
}

TEST(an_slr_reduction_follows_from_its_item_and_from_follow) {
    const Construction *c = Fixture_build(SEMINAR, "slr1");
    Indices entries = {0};
    Table_find(arena, c->table, (Cell){6, Grammar_find(c->g, "c")}, false, &entries);
    Facts premises = Why_premises(arena, c, Fact_of(FACT_ENTRY, entries.at[0], 0));
    EXPECT_NUMBER(premises.count, 2);
    EXPECT(Facts_have(&premises, Fact_of(FACT_ITEM, c->automaton->states.at[6].items.first, 0)));
    EXPECT(Facts_have(&premises, Fact_of(FACT_FOLLOW, c->g->start, Grammar_find(c->g, "c"))));
}

TEST(a_move_follows_from_its_cell) {
    const Parse *parse = Fixture_task(Fixture_lesson(SEMINAR), "slr1", "a c")->parses.at[0];
    Facts premises = Why_move_premises(arena, parse, Fact_of(FACT_MOVE, 1, 0));
    EXPECT(Facts_have(&premises, Fact_of(FACT_ENTRY, parse->moves.at[1].entry, 0)));
}
