#include "model/lr/lr_construction.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/spell.h"
#include "topics/conflicts/cure.h"
#include "topics/tools.h"

static const Explanation *explain(Lesson *lesson, const Construction *c, Cell cell) {
    Stop stop = STOP_NONE;
    const Explanation *x = Cure_explain(Harness_arena(), lesson->catalog, c, cell, &stop);
    EXPECT(x);
    return x;
}

static const Explanation *first_conflict(const char *grammar, const char *method) {
    Lesson *lesson = Fixture_lesson(grammar);
    const Construction *c = Fixture_task(lesson, method, NULL)->c;
    return explain(lesson, c, c->table->conflicts.at[0]);
}

static const char *sentence_of(const Example *example) {
    const Parse *parse = example->parse;
    return parse ? Spell_symbols(parse->c->g, parse->request.sentence) : "none";
}

TEST(a_spurious_slr_reduction_has_no_sentence) {
    const Explanation *x = first_conflict(POINTER, "slr1");
    EXPECT_TEXT(sentence_of(&x->examples.at[0]), "a = a");
    EXPECT_TEXT(sentence_of(&x->examples.at[1]), "none");
}

static const struct {
    const char *grammar;
    const char *method;
    const char *cure;
} CURES[] = {
    {"S -> a S | a\n", "lr0", "slr1"},
    {POINTER, "slr1", "lalr1"},
    {NOT_LALR, "lalr1", "lr1"},
    {NEEDS_TWO, "lr1", "lr2"},
    {SEMINAR, "ll1", "ll2"},
    {NEEDS_TWO, "ll1", "ll3"},
    {EXPRESSIONS, "ll1", "none"},
    {TWO_CONTEXTS, "ll2", "full-ll2"},
    {TWO_CONTEXTS, "ll1", "full-ll2"},
    {"S -> P x x y | Q x x z\nP -> w\nQ -> w\n", "lr2", "lr3"},
    {"S -> P x x x y | Q x x x z\nP -> w\nQ -> w\n", "slr1", "lr4"},
    {"S -> a a a b | a a a c\n", "ll3", "ll4"},
};

TEST_EACH(the_weakest_cure_is_found, CURES) {
    const Explanation *x = first_conflict(CURES[round].grammar, CURES[round].method);
    EXPECT_TEXT(x->cure ? x->cure->method->key : "none", CURES[round].cure);
    EXPECT(!x->ambiguous);
}

TEST(ll_conflicts_are_told_apart) {
    EXPECT_NUMBER(first_conflict(SEMINAR, "ll1")->ll_cause, LL_FIRST_FIRST);
    EXPECT_NUMBER(first_conflict("S -> A a b\nA -> a | ε\n", "ll1")->ll_cause, LL_FIRST_FOLLOW);
    EXPECT_NUMBER(first_conflict(EXPRESSIONS, "ll1")->ll_cause, LL_LEFT_RECURSION);
}

static const struct {
    const char *grammar;
    const char *sentence;
} CLASSICS[] = {
    {DANGLING_ELSE, "if c then if c then x else x"},
    {AMBIGUOUS_SUM, "a + a + a"},
    {"S -> S b | a A\nA -> b A | ε\n", "a b"},
    {"S -> A x | B x\nA -> ε\nB -> ε\n", "x"},
    /* As in Lua, where a call can go on with the next statement. */
    {"B -> B S | ε\nS -> C | id = P\nP -> id | C | ( P )\nC -> P ( P )\n", NULL},
};

TEST_EACH(the_classic_ambiguities_are_found, CLASSICS) {
    const Explanation *x = first_conflict(CLASSICS[round].grammar, "lalr1");
    EXPECT(x->ambiguous && !x->cure);
    if (CLASSICS[round].sentence)
        EXPECT_TEXT(sentence_of(&x->readings[0]), CLASSICS[round].sentence);
}

/* Gives its leftmost derivation. */
static const char *expect_sound(const Explanation *x, const Example *example) {
    const Parse *parse = example->parse;
    Cell cell = Parse_cell(parse, example->move);
    EXPECT(parse->outcome == OUTCOME_ACCEPTED);
    EXPECT(cell.row == x->cell.row && cell.column == x->cell.column);
    EXPECT_NUMBER(parse->moves.at[example->move + 1].entry, example->entry);
    Indices derivation = Tree_derivation(Harness_arena(), &parse->tree, LEFTMOST);
    EXPECT_TEXT(Spell_symbols(x->c->g, Oracle_derive(x->c->g, derivation, LEFTMOST)),
                sentence_of(example));
    return Spell_numbers(derivation);
}

static void expect_sound_explanation(const Explanation *x) {
    /* Only LR(0) and SLR(1) have actions that no sentence needs. */
    bool is_exact = x->c->top_down || Lr_of(x->c)->reduces == REDUCE_UNDER_LOOKAHEADS;
    FOR_EACH (const Example, example, x->examples) {
        EXPECT(example->parse || !is_exact);
        if (example->parse)
            expect_sound(x, example);
    }
    if (!x->ambiguous)
        return;
    EXPECT(!Text_equal(expect_sound(x, &x->readings[0]), expect_sound(x, &x->readings[1])));
    EXPECT_TEXT(sentence_of(&x->readings[0]), sentence_of(&x->readings[1]));
    EXPECT(x->readings[0].entry != x->readings[1].entry && !x->cure);
}

static const char *const METHODS[] = {"lr0", "slr1", "lalr1", "lr1",
                                      "lr2", "ll1",  "ll2",   "full-ll2"};

TEST_EACH(every_example_takes_its_action_and_every_ambiguity_has_two_derivations, METHODS) {
    uint32_t ambiguities = 0;
    for (uint32_t seed = 0; seed < 60; seed++) {
        Lesson *lesson = Fixture_lesson(Oracle_grammar(seed));
        const Construction *c = Fixture_task(lesson, METHODS[round], NULL)->c;
        for (uint32_t i = 0; i < MIN(c->table->conflicts.count, 4); i++) {
            const Explanation *x = explain(lesson, c, c->table->conflicts.at[i]);
            expect_sound_explanation(x);
            ambiguities += x->ambiguous;
        }
    }
    EXPECT(ambiguities > 10);
}
