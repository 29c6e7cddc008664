#include "grammar/flaws.h"
#include "grammar/recursion.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"

static const struct {
    const char *text;
    FlawKind kind;
    const char *symbols;
} FLAWED[] = {
    {"S -> a | U\nU -> U b\n", FLAW_UNPRODUCTIVE, "U"},
    {"S -> a\nU -> b\n", FLAW_UNREACHABLE, "U"},
    {"S -> A | a\nA -> N S N\nN -> ε\n", FLAW_CYCLE, "S"},
    {"S -> a | b | a\n", FLAW_REPEATED, "S"},
    {EXPRESSIONS, FLAW_LEFT_RECURSION, "E T"},
    {"S -> N S a | b\nN -> ε\n", FLAW_LEFT_RECURSION, "S"},
    {"S -> A a | b\nA -> S c\n", FLAW_LEFT_RECURSION, "S"},
    {SEMINAR, FLAW_COMMON_PREFIX, "S"},
    {TAILS, FLAW_LEFT_RECURSION, "ε"},
};

TEST_EACH(each_flaw_is_found_at_its_symbol, FLAWED) {
    const Grammar *g = Fixture_grammar(FLAWED[round].text);
    Flaws flaws = Flaws_find(arena, g, FLAW_COMMON_PREFIX);
    Symbols symbols = {0};
    FOR_EACH (const Flaw, flaw, flaws)
        if (flaw->kind == FLAWED[round].kind)
            PUSH(arena, symbols, flaw->symbol);
    EXPECT_TEXT(Spell_symbols(g, symbols), FLAWED[round].symbols);
}

TEST(the_witness_of_hidden_left_recursion_shows_what_hides_it) {
    const Grammar *g = Fixture_grammar("S -> A a | b\nA -> N S c\nN -> ε\n");
    Recursion recursion = Recursion_find(arena, g, RECURSION_LEFT);
    Indices witness = Recursion_witness(arena, g, &recursion, g->start);
    EXPECT_NUMBER(witness.count, 2);
    EXPECT_TEXT(Spell_symbols(g, Core_rest(g, witness.at[0])), "A a");
    EXPECT_TEXT(Spell_symbols(g, Core_rest(g, witness.at[1])), "S c");
}
