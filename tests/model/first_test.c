#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/spell.h"

static const char *first_of(const Construction *c, const char *name) {
    return Spell_set(c, First_of_symbol(c->first, Grammar_find(c->g, name)));
}

static const char *follow_of(const Construction *c, const char *name) {
    return Spell_set(c, GrowingSets_final(&c->follow->sets, Grammar_find(c->g, name)));
}

static const char *follow_added(const Construction *c, const char *name, uint32_t pass) {
    return Spell_set(
        c, Passes_added(c->follow, Grammar_find(c->g, name), pass - 1, History_count(&c->history)));
}

TEST(first_and_follow_are_those_of_the_dragon_book) {
    const Construction *c = Fixture_build(TAILS, "ll1");
    EXPECT_TEXT(first_of(c, "E"), "( id");
    EXPECT_TEXT(first_of(c, "E'"), "+ ε");
    EXPECT_TEXT(first_of(c, "T'"), "* ε");
    EXPECT_TEXT(follow_of(c, "E'"), "$ )");
    EXPECT_TEXT(follow_of(c, "T"), "$ ) +");
    EXPECT_TEXT(follow_of(c, "F"), "$ ) * +");
}

TEST(follow_2_grows_pass_by_pass_as_in_the_seminar) {
    const Construction *c = Fixture_build(SEMINAR, "ll2");
    EXPECT_TEXT(first_of(c, "S"), "aa ab ac");
    EXPECT_TEXT(first_of(c, "A"), "bb bc ε");
    EXPECT_TEXT(follow_added(c, "S", 1), "$ c$");
    EXPECT_TEXT(follow_added(c, "S", 2), "cc");
    EXPECT_TEXT(follow_added(c, "A", 1), "c$ cc");
    EXPECT_TEXT(follow_added(c, "A", 2), "");
    EXPECT_TEXT(follow_of(c, "B"), "$ c$ cc");
    EXPECT_NUMBER(c->follow->pass_ends.count, 3);
}

TEST(a_chain_of_nullable_symbols_is_looked_through) {
    const Construction *c =
        Fixture_build("S -> A B C d\nA -> a | ε\nB -> A A\nC -> c | B\n", "ll1");
    EXPECT_TEXT(first_of(c, "S"), "a c d");
    EXPECT_TEXT(first_of(c, "C"), "a c ε");
    EXPECT_TEXT(follow_of(c, "A"), "a c d");
    EXPECT(c->first->nullable[c->g->start] == NONE);
}

TEST(a_lookahead_holds_at_most_one_end_marker) {
    const Construction *c = Fixture_build("S -> A a\nA -> A b | ε\n", "ll4");
    EXPECT_TEXT(follow_of(c, "A"), "a$ ba$ bba$ bbba bbbb");
}

TEST(every_short_sentence_begins_with_a_member_of_first) {
    for (uint32_t seed = 0; seed < 60; seed++) {
        const Construction *c = Fixture_build(Oracle_grammar(seed), TEXT("ll%u", 1 + seed % 4));
        Language language = Oracle_language(c->g);
        Symbols sentence = {0};
        for (uint32_t code = 0; code < ORACLE_CODES; code++) {
            if (!language.has[code] || !Oracle_sentence(c->g, code, &sentence))
                continue;
            Lookahead front = Lookahead_of_input(c->la, sentence, 0);
            front = Lookahead_slice(&front, 0, MIN(sentence.count, c->k));
            LookaheadId id = Lookaheads_find(c->la, &front);
            EXPECT(id != NONE && Sets_has(c->la->sets, First_of_symbol(c->first, c->g->start), id));
        }
    }
}

/* U derives nothing, but a b is complete before it is reached. */
TEST(a_string_that_is_complete_before_an_empty_set_is_kept) {
    const Construction *c = Fixture_build("S -> X a b U\nX -> x\nU -> U u\n", "ll2");
    SetId follow = GrowingSets_final(&c->follow->sets, Grammar_find(c->g, "X"));
    EXPECT_TEXT(Spell_set(c, follow), "ab");
}
