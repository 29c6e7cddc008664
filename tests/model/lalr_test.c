#include "model/lr/lr_construction.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/spell.h"
#include "topics/lalr/tables.h"

TEST(merged_states_are_named_after_their_members) {
    EXPECT_TEXT(Spell_table(Fixture_build(TWO_C, "lalr1")), "0  C:2 S:1 c:s36 d:s47\n"
                                                            "1  $:acc\n"
                                                            "2  C:5 c:s36 d:s47\n"
                                                            "36  C:89 c:s36 d:s47\n"
                                                            "47  $:r3 c:r3 d:r3\n"
                                                            "5  $:r1\n"
                                                            "89  $:r2 c:r2 d:r2\n");
}

TEST(members_with_two_digits_give_no_names) {
    const Construction *c = Fixture_build(SEMINAR, "lalr1");
    EXPECT_NUMBER(Lr_of(c)->collection->states.count, 17);
    EXPECT_TEXT(Spell_numbers(Groups_at(Lr_of(c)->merge->members, 3)), "3 10");
    EXPECT_NUMBER(Construction_label(c, 3), 3);
}

TEST(merging_can_make_a_conflict) {
    EXPECT_NUMBER(Fixture_build(NOT_LALR, "lr1")->table->conflicts.count, 0);
    EXPECT_NUMBER(Fixture_build(NOT_LALR, "lalr1")->table->conflicts.count, 2);
}

/* With the states' numbers in place of their names. */
static const char *table_by(const Grammar *g, LalrWay way) {
    LrConstruction c =
        *Lr_of(Method_build(Harness_arena(), &LALR1_METHOD, g, (BuildOptions){.lalr = way}));
    EXPECT((c.merge != NULL) == (way == LALR_MERGE));
    Automaton unnamed = *c.automaton;
    unnamed.labels = NULL;
    c.automaton = &unnamed;
    return Spell_table(&c.c);
}

TEST(propagating_gives_the_same_table_as_merging) {
    for (uint32_t seed = 0; seed < 500; seed++) {
        const Grammar *g = Fixture_grammar(Oracle_grammar(seed));
        EXPECT_TEXT(table_by(g, LALR_PROPAGATE), table_by(g, LALR_MERGE));
    }
}

TEST(a_large_grammar_is_propagated_by_default) {
    EXPECT(Lr_of(Fixture_build(TEXT("S -> %s", Text_repeat(arena, "a ", 198)), "lalr1"))->merge);
    EXPECT(!Lr_of(Fixture_build(TEXT("S -> %s", Text_repeat(arena, "a ", 199)), "lalr1"))->merge);
}
