#include "grammar/flaws.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

#include <string.h>

static const struct {
    Transformation kind;
    const char *before;
    const char *after;
} WORKED[] = {
    {TRANSFORM_LEFT_RECURSION, EXPRESSIONS,
     "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id"},
    {TRANSFORM_LEFT_RECURSION, "S -> A a | b\nA -> S c | d\n",
     "S -> A a | b; A -> b c A' | d A'; A' -> a c A' | ε"},
    {TRANSFORM_LEFT_RECURSION, "E -> E E' | a\nE' -> b\n",
     "E -> a E''; E'' -> E' E'' | ε; E' -> b"},
    {TRANSFORM_LEFT_RECURSION, "S -> S x | y S\n", "S -> y S S'; S' -> x S' | ε"},
    {TRANSFORM_LEFT_FACTOR, DANGLING_ELSE, "S -> if c then S S' | x; S' -> ε | else S"},
    {TRANSFORM_USELESS, "S -> a | A U\nA -> b\nU -> U c\n", "S -> a"},
    {TRANSFORM_EPSILON, "S -> a N b\nN -> ε\n", "S -> a b"},
    {TRANSFORM_UNIT, "S -> A | a\nA -> S | b\n", "S -> b | a; A -> a | b"},
    {TRANSFORM_LEFT_FACTOR, TWO_C, "S -> C C; C -> c C | d"},
};

TEST_EACH(textbook_transformations, WORKED) {
    Rewrites done = {0};
    const Grammar *g = Fixture_grammar(WORKED[round].before);
    EXPECT_TEXT(Spell_grammar(Transform_apply(arena, g, WORKED[round].kind, &done)),
                WORKED[round].after);
}

TEST(hidden_left_recursion_is_prepared_for) {
    Rewrites done = {0};
    Transform_apply(arena, Fixture_grammar("S -> N S a | b\nN -> c | ε\n"),
                    TRANSFORM_LEFT_RECURSION, &done);
    EXPECT_NUMBER(done.at[0]->kind, TRANSFORM_EPSILON);
    EXPECT_NUMBER(done.at[0]->preparation, PREPARE_HIDDEN_RECURSION);
}

TEST(an_empty_language_is_refused) {
    Shell_write("g.g", "S -> a S\n");
    EXPECT_HAS(Shell_refusal("lrtutor g.g --transform useless"),
               "no sentence would be left in the language");
}

TEST(a_fragment_is_transformed_with_a_warning) {
    Shell_write("g.g", "S -> S x | y S\n");
    Ran ran = Shell_run("lrtutor g.g --transform left-recursion");
    EXPECT_NUMBER(ran.status, 0);
    EXPECT_HAS(ran.err, "S derives no string of terminals");
    Shell_write("g.g", "S -> a B\nB -> B x\n");
    EXPECT_HAS(Shell_refusal("lrtutor g.g --transform left-recursion"),
               "no sentence would be left");
}

static bool has_flaw(const Grammar *g, FlawKind kind) {
    Flaws flaws = Flaws_find(Harness_arena(), g, kind);
    FOR_EACH (const Flaw, flaw, flaws)
        if (flaw->kind == kind)
            return true;
    return false;
}

static bool is_allowed(const Grammar *g, Transformation kind, ProductionId p) {
    Symbols rhs = Grammar_rhs(g, p);
    if (kind == TRANSFORM_EPSILON)
        return rhs.count > 0 || Grammar_lhs(g, p) == g->start;
    if (kind == TRANSFORM_DROP_EPSILON)
        return rhs.count > 0;
    if (kind == TRANSFORM_UNIT)
        return rhs.count != 1 || Grammar_is_terminal(g, rhs.at[0]);
    Indices others = Grammar_alternatives(g, Grammar_lhs(g, p));
    FOR_EACH (const ProductionId, other, others)
        if (kind == TRANSFORM_LEFT_FACTOR && *other != p && rhs.count > 0 &&
            Grammar_rhs(g, *other).at[0] == rhs.at[0])
            return false;
    return true;
}

static void expect_goal(const Grammar *g, Transformation kind) {
    for (ProductionId p = 1; p < g->productions.count; p++)
        EXPECT(is_allowed(g, kind, p));
    if (kind == TRANSFORM_USELESS)
        EXPECT(!has_flaw(g, FLAW_UNPRODUCTIVE) && !has_flaw(g, FLAW_UNREACHABLE));
    if (kind == TRANSFORM_LEFT_RECURSION)
        EXPECT(!has_flaw(g, FLAW_LEFT_RECURSION));
}

TEST_WITH(each_reaches_its_goal_and_keeps_the_language_when_read_back, TRANSFORM_COUNT, NULL) {
    for (uint32_t seed = 0; seed < 120; seed++) {
        const char *text = Oracle_rough_grammar(seed);
        if (!Transform_is_possible(arena, Fixture_grammar(text), (Transformation)round))
            continue;
        Shell_write("g.g", text);
        const Grammar *after = Fixture_grammar(
            Shell_output("lrtutor g.g --transform %s", Transformation_key((Transformation)round)));
        expect_goal(after, (Transformation)round);
        Language wanted = Oracle_language(Fixture_grammar(text));
        Language found = Oracle_language(after);
        wanted.has[0] = wanted.has[0] && round != TRANSFORM_DROP_EPSILON;
        EXPECT(memcmp(wanted.has, found.has, sizeof found.has) == 0);
    }
}
