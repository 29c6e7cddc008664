/* The expected tables are those of the textbook and of the courses, with their slips put right. */
#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"
#include "topics/lr/lr_methods.h"

TEST(slr_table_of_the_expression_grammar) {
    EXPECT_TEXT(Spell_table(Fixture_build(EXPRESSIONS, "slr1")), "0  (:s4 E:1 F:3 T:2 id:s5\n"
                                                                 "1  $:acc +:s6\n"
                                                                 "2  $:r2 ):r2 *:s7 +:r2\n"
                                                                 "3  $:r4 ):r4 *:r4 +:r4\n"
                                                                 "4  (:s4 E:8 F:3 T:2 id:s5\n"
                                                                 "5  $:r6 ):r6 *:r6 +:r6\n"
                                                                 "6  (:s4 F:3 T:9 id:s5\n"
                                                                 "7  (:s4 F:10 id:s5\n"
                                                                 "8  ):s11 +:s6\n"
                                                                 "9  $:r1 ):r1 *:s7 +:r1\n"
                                                                 "10  $:r3 ):r3 *:r3 +:r3\n"
                                                                 "11  $:r5 ):r5 *:r5 +:r5\n");
}

TEST(slr_table_of_the_seminar) {
    EXPECT_TEXT(Spell_table(Fixture_build(SEMINAR, "slr1")), "0  S:1 a:s2\n"
                                                             "1  $:acc\n"
                                                             "2  A:4 S:3 a:s2 b:s5 c:r4\n"
                                                             "3  B:6 c:s7\n"
                                                             "4  c:s8\n"
                                                             "5  A:9 b:s5 c:r4\n"
                                                             "6  $:r1 c:r1\n"
                                                             "7  $:r5 c:r5\n"
                                                             "8  $:r2 c:r2\n"
                                                             "9  c:s10\n"
                                                             "10  c:r3\n");
}

TEST(lr_1_table_of_the_two_lists) {
    EXPECT_TEXT(Spell_table(Fixture_build(TWO_C, "lr1")), "0  C:2 S:1 c:s3 d:s4\n"
                                                          "1  $:acc\n"
                                                          "2  C:5 c:s6 d:s7\n"
                                                          "3  C:8 c:s3 d:s4\n"
                                                          "4  c:r3 d:r3\n"
                                                          "5  $:r1\n"
                                                          "6  C:9 c:s6 d:s7\n"
                                                          "7  $:r3\n"
                                                          "8  c:r2 d:r2\n"
                                                          "9  $:r2\n");
}

TEST(ll_1_table_of_the_expressions_with_tails) {
    EXPECT_TEXT(Spell_table(Fixture_build(TAILS, "ll1")), "E  (:p1 id:p1\n"
                                                          "E'  $:p3 ):p3 +:p2\n"
                                                          "T  (:p4 id:p4\n"
                                                          "T'  $:p6 ):p6 *:p5 +:p6\n"
                                                          "F  (:p7 id:p8\n");
}

TEST(ll_2_table_of_the_seminar) {
    EXPECT_TEXT(Spell_table(Fixture_build(SEMINAR, "ll2")), "S  aa:p1 ab:p2 ac:p2\n"
                                                            "A  bb:p3 bc:p3 c$:p4 cc:p4\n"
                                                            "B  c$:p5 cc:p5\n");
}

TEST(an_lr_0_reduction_fills_its_row_and_accept_does_not) {
    const Construction *c = Fixture_build("S -> a S | a\n", "lr0");
    EXPECT_TEXT(Spell_table(c), "0  S:1 a:s2\n1  $:acc\n2  $:r2 S:3 a:r2 a:s2\n3  $:r1 a:r1\n");
    EXPECT_NUMBER(c->table->conflicts.count, 1);
}

TEST(with_one_action_a_state_accept_beside_a_shift_is_a_conflict) {
    const Grammar *g = Fixture_grammar("E -> E + a | a\n");
    const Construction *c =
        Method_build(arena, &LR0_METHOD, g, (BuildOptions){.lr0_by_state = true});
    EXPECT_TEXT(Spell_row(c, 1), "+:3 ε:acc ε:s");
    EXPECT_NUMBER(c->table->conflicts.count, 1);
    EXPECT(Construction_is_in_class(Method_build(arena, &LR0_METHOD, g, (BuildOptions){0})));
}

TEST(a_conflict_knows_the_items_behind_it) {
    const Construction *c = Fixture_build(POINTER, "slr1");
    EXPECT_NUMBER(c->table->conflicts.count, 1);
    EXPECT_TEXT(Spell_row(c, 2), "$:r5 =:r5 =:s6");
    Indices entries = {0};
    Table_find(arena, c->table, c->table->conflicts.at[0], false, &entries);
    Indices items = LrTable_items_behind(arena, c, entries.at[0]);
    EXPECT_NUMBER(items.count, 1);
    EXPECT_NUMBER(Core_production(c->g, Lr_of(c)->automaton->items.at[items.at[0]].core), 1);
}

static const struct {
    const char *declaration;
    const char *row;
    uint32_t conflicts;
} SETTLED[] = {
    {"%left +", "$:r1 +:r1", 0},
    {"%right +", "$:r1 +:s3", 0},
    {"%nonassoc +", "$:r1", 0},
    {"%precedence +", "$:r1 +:r1 +:s3", 1},
};

TEST_EACH(associativity_settles_a_tie_as_in_yacc, SETTLED) {
    const Construction *c =
        Fixture_build(TEXT("%s\n" AMBIGUOUS_SUM, SETTLED[round].declaration), "lalr1");
    EXPECT_TEXT(Spell_row(c, 4), SETTLED[round].row);
    EXPECT_NUMBER(c->table->conflicts.count, SETTLED[round].conflicts);
    EXPECT(!Construction_is_in_class(c));
}

TEST(prec_gives_a_production_another_level) {
    const char *rules = "%left -\n%left *\n%right NEG\nE -> E * E | a | - E";
    EXPECT_TEXT(Spell_row(Fixture_build(rules, "lalr1"), 5), "$:r3 *:s4");
    EXPECT_TEXT(Spell_row(Fixture_build(TEXT("%s %%prec NEG", rules), "lalr1"), 5), "$:r3 *:r3");
}
