#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"

/* "1.0 $" is production 1 with the dot at the front and the lookahead $. */
static const char *items_at(const Construction *c, StateId state, StepId step) {
    const Automaton *a = Lr_of(c)->collection;
    Strings items = {0};
    FOR_RANGE (item, a->states.at[state].items) {
        CoreId core = a->items.at[item].core;
        const char *lookaheads = Spell_set(c, Item_lookaheads_at(a, item, step));
        if (a->items.at[item].born <= step)
            PUSH(Harness_arena(), items,
                 TEXT("%u.%u%s%s", Core_production(c->g, core), Core_dot(c->g, core),
                      *lookaheads ? " " : "", lookaheads));
    }
    return Text_join(Harness_arena(), items, ", ");
}

static const char *items_of(const Construction *c, StateId state) {
    return items_at(c, state, History_count(&c->history));
}

TEST(closure_adds_items_first_in_first_out) {
    const Construction *c = Fixture_build(SEMINAR, "lr0");
    EXPECT_TEXT(items_of(c, 0), "0.0, 1.0, 2.0");
    EXPECT_TEXT(items_of(c, 2), "1.1, 2.1, 1.0, 2.0, 3.0, 4.0");
}

TEST(a_step_shows_only_the_items_born_by_then) {
    const Construction *c = Fixture_build(SEMINAR, "lr0");
    const State *state = &Lr_of(c)->collection->states.at[2];
    EXPECT_TEXT(items_at(c, 2, state->born), "1.1, 2.1");
    EXPECT_TEXT(items_at(c, 2, Lr_of(c)->collection->items.at[state->kernel_end].born),
                "1.1, 2.1, 1.0");
}

TEST(lookaheads_of_one_core_are_joined) {
    const Construction *c = Fixture_build(POINTER, "lr1");
    EXPECT_TEXT(items_of(c, 0), "0.0 $, 1.0 $, 2.0 $, 3.0 $ =, 4.0 $ =, 5.0 $");
    EXPECT_NUMBER(Lr_of(c)->collection->states.count, 14);
}

TEST(lr_2_items_look_two_symbols_ahead) {
    EXPECT_TEXT(items_of(Fixture_build(NEEDS_TWO, "lr2"), 0),
                "0.0 $, 1.0 $, 2.0 $, 3.0 xy, 4.0 xz");
}

TEST(closure_adds_no_item_without_a_lookahead) {
    const char *text = "S -> A U | b\nA -> a\nU -> U\n";
    EXPECT_TEXT(items_of(Fixture_build(text, "lr1"), 0), "0.0 $, 1.0 $, 2.0 $");
    EXPECT_TEXT(items_of(Fixture_build(text, "lr0"), 0), "0.0, 1.0, 2.0, 3.0");
}

TEST(a_goto_that_finds_a_known_state_is_a_step_too) {
    const Construction *c = Fixture_build(EXPRESSIONS, "lr0");
    uint32_t fresh = 0;
    uint32_t known = 0;
    for (StepId step = 0; step < History_count(&c->history); step++) {
        fresh += History_at(&c->history, step).kind == &STEP_GOTO_NEW;
        known += History_at(&c->history, step).kind == &STEP_GOTO_KNOWN;
    }
    EXPECT_NUMBER(fresh, 11);
    EXPECT_NUMBER(known, 11);
}

TEST(the_shortest_prefix_leads_to_its_state) {
    const Construction *c = Fixture_build(EXPRESSIONS, "lr0");
    Symbols prefix = Automaton_prefix(arena, Lr_of(c)->automaton, 11);
    EXPECT_TEXT(Spell_symbols(c->g, prefix), "( E )");
    EXPECT_TEXT(Spell_numbers(Automaton_path(arena, Lr_of(c)->automaton, prefix)), "0 4 8 11");
}
