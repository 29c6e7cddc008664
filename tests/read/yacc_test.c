#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"

static const char *const CALCULATOR = "%{\n#include <stdio.h> /* %% */\n%}\n"
                                      "%union { int n; }\n"
                                      "%define api.pure full\n"
                                      "%token <n> NUM 258 \"number\"\n"
                                      "%type <n> exp\n"
                                      "%left '+'\n"
                                      "%precedence NEG\n"
                                      "%start line\n"
                                      "%%\n"
                                      "exp: \"number\"\n"
                                      "   | exp[l] '+' exp[r] { $$ = f(\"}\", '}'); /* } */ }\n"
                                      "   | '-' exp %prec NEG\n"
                                      "line: %empty | line { begin(); } exp '\\n' | error ;\n"
                                      "%%\n"
                                      "int main(void) { return x ? y : z; }\n";

TEST(a_bison_file_is_read_as_it_is) {
    Read read = Fixture_read("calc.y", CALCULATOR, (ReadOptions){0});
    EXPECT_TEXT(read.messages, "");
    const Grammar *g = read.exercise->g;
    EXPECT_TEXT(Spell_grammar(g), "exp -> NUM | exp + exp | - exp; line -> ε; $@1 -> ε; "
                                  "line -> line $@1 exp \\n | error");
    EXPECT_TEXT(Grammar_name(g, g->start), "line");
    EXPECT_NUMBER(g->productions.at[2].level, 1);
    EXPECT_NUMBER(g->productions.at[3].level, 2);
}

TEST(an_open_action_is_reported_where_it_begins) {
    EXPECT_HAS(Fixture_read("g.y", "%%\ns: 'a' { f(;\n", (ReadOptions){0}).messages,
               "g.y:2:8: error: this block of code is never closed");
}

TEST(a_character_is_one_token_however_it_is_spelt) {
    EXPECT_TEXT(Spell_grammar(Fixture_grammar("%%\ns: 'A' '\\x41' '\\101';\n")), "s -> A A A");
}

TEST(what_bison_would_read_otherwise_is_warned_of) {
    const char *text = "%token END 0\n%start s t\n%%\ns: t END;\nt: 'a';\n";
    const char *messages = Fixture_read("g.y", text, (ReadOptions){0}).messages;
    EXPECT_HAS(messages, "only the first of several start symbols");
    EXPECT_HAS(messages, "END is Bison's end of input");
}
