#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/spell.h"

static const struct {
    const char *grammar;
    const char *typed;
    const char *symbols;
} SENTENCES[] = {
    {EXPRESSIONS, "id+id*id", "id + id * id"},
    {EXPRESSIONS, " ( id ) $ ", "( id )"},
    {SEMINAR, "abcc", "a b c c"},
    {SEMINAR, "", "ε"},
    {SEMINAR, "ε", "ε"},
    {"S -> 'ab' 'a' 'bc'", "abc", "a bc"},
    {"S -> a '$'", "a$", "a $"},
};

TEST_EACH(a_sentence_is_split_by_the_names_of_the_terminals, SENTENCES) {
    const Grammar *g = Fixture_grammar(SENTENCES[round].grammar);
    Notation notation = Notation_fit(arena, Notation_default(), g);
    Symbols symbols = {0};
    Diagnostics diagnostics = Diagnostics_make(arena);
    Phrase typed = {SENTENCES[round].typed, {"--input", 1, SENTENCES[round].typed, 0}};
    EXPECT(Sentence_read(arena, Notation_syntax(&notation, g, SENTENCE_TERMINALS), typed, &symbols,
                         &diagnostics));
    EXPECT_TEXT(Spell_symbols(g, symbols), SENTENCES[round].symbols);
}

TEST(text_that_is_no_terminal_is_pointed_at) {
    const char *messages = Shell_refusal("lrtutor expr.g -i 'id + x'");
    EXPECT_HAS(messages, ":1:6: error: \"x\" is not a terminal");
    EXPECT_HAS(messages, "The terminals are: + * ( ) id");
}
