#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/spell.h"

static const struct {
    const char *method;
    const char *too_weak;
} WANTED[] = {{"lr0", NULL},    {"slr1", "lr0"}, {"lalr1", "slr1"},
              {"lr1", "lalr1"}, {"ll1", NULL},   {"ll2", "ll1"}};

/* What is left of a grammar when its letters are forgotten. */
static const char *shape_of(const Grammar *g) {
    Strings productions = {0};
    for (ProductionId p = 1; p < g->productions.count; p++) {
        const char *shape = "";
        Symbols rhs = Grammar_rhs(g, p);
        FOR_EACH (const SymbolId, symbol, rhs)
            shape = TEXT("%s%c", shape,
                         *symbol == Grammar_lhs(g, p) ? 'R' : (*symbol < g->end ? 't' : 'N'));
        PUSH(Harness_arena(), productions, shape);
    }
    return Spell_sorted(productions, "|");
}

TEST_EACH(an_exercise_needs_just_its_method, WANTED) {
    enum { SEEDS = 30 };
    Pool shapes = Pool_make(arena);
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        const char *text =
            Shell_output("lrtutor --generate %s --seed %u", WANTED[round].method, seed);
        Harness_trying(text);
        Lesson *lesson = Fixture_lesson(text);
        const Task *task = Fixture_task(lesson, WANTED[round].method, NULL);
        EXPECT_NUMBER(lesson->warnings.warnings, 0);
        EXPECT(Construction_is_in_class(task->c) && lesson->g->productions.count <= 10);
        EXPECT_NUMBER(task->parses.at[0]->outcome, OUTCOME_ACCEPTED);
        EXPECT_NUMBER(task->parses.at[1]->outcome, OUTCOME_REJECTED);
        if (WANTED[round].too_weak)
            EXPECT(!Construction_is_in_class(Fixture_build(text, WANTED[round].too_weak)));
        /* Neither a letter that looks like ε, nor a nonterminal that is only empty. */
        EXPECT(Grammar_find(lesson->g, "e") == NONE);
        EXPECT_LACKS(text, "-> ε %task");
        Pool_intern_text(&shapes, shape_of(lesson->g));
    }
    EXPECT(shapes.entries.count >= SEEDS * 2 / 3);
}

/* A class is given its seeds, so this must never change. */
TEST(a_seed_gives_the_same_exercise_everywhere) {
    EXPECT_TEXT(Spell_grammar(Fixture_grammar(Shell_output("lrtutor --generate lalr1 --seed 7"))),
                "S -> A a S | B b; A -> ε | c; B -> d A | b");
}

TEST(size_makes_it_larger) {
    EXPECT(Fixture_grammar(Shell_output("lrtutor --generate slr1 --size 14"))->productions.count >
           11);
}
