#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"

TEST(symbols_are_ordered_by_first_use_and_first_production) {
    const Grammar *g = Fixture_grammar("S -> B z A\nA -> y\nB -> x z\n");
    Symbols all = {0};
    for (SymbolId symbol = 0; symbol < g->symbols.count; symbol++)
        PUSH(arena, all, symbol);
    EXPECT_TEXT(Spell_symbols(g, all), "z y x $ S A B S'");
}

TEST(the_added_start_symbol_gets_a_free_name) {
    const Grammar *g = Fixture_grammar(TAILS);
    EXPECT_TEXT(Grammar_name(g, g->goal), "E''");
}

static const struct {
    const char *text;
    const char *productions;
    bool came_augmented;
} AUGMENTED[] = {
    {"S' -> S\nS -> a S | b\n", "S -> a S | b", true},
    {"Z -> S $\nS -> a S | b\n", "S -> a S | b", true},
    {"%augmented\nZ -> S\nS -> a\n", "S -> a", true},
    {"Z -> S\nS -> a\n", "Z -> S; S -> a", false},
    {"S' -> S\nS -> a S' | b\n", "S' -> S; S -> a S' | b", false},
};

TEST_EACH(a_grammar_is_augmented_only_once, AUGMENTED) {
    const Grammar *g = Fixture_grammar(AUGMENTED[round].text);
    EXPECT_TEXT(Spell_grammar(g), AUGMENTED[round].productions);
    EXPECT(g->came_augmented == AUGMENTED[round].came_augmented);
}
