#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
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

static const struct {
    const char *text;
    const char *grammar;
} CORNERS[] = {
    {"%%\ns: '+' | \"+\";\n", "s -> + | \"+\""},
    {"%%\ns: 'a' { // x \\\n }\n } | 'b';\n", "s -> a | b"},
    {"%%\ns: 'a' { f(\"“}”\"); } | \"，\" | ',';\n", "s -> a | ， | ,"},
    {"%%\ns: ‘a’\u00A0‘b’;\n", "s -> a b"},
    {"%token <pair<int,\nint>> A _(\"a\")\n%%\ns: A \"a\";\n", "s -> A A"},
    {"%%\ns: '\\n' '\\012' '\\x0a' '\\1' '\\x01';\n", "s -> \\n \\n \\n \\001 \\001"},
    {"%token A B %% s: A s | B;\n", "s -> A s | B"},
    {"%%\ns: %?{ a } 'x';\n", "$@1 -> ε; s -> $@1 x"},
    {"%%\ns: error 'a' | YYerror 'b';\n", "s -> error a | error b"},
    {"%token END 0 \"end\"\n%%\ns: 'a' END | 'b' \"end\";\n", "s -> a $ | b $"},
    {"%%\r\ns: 'a'\fYYEOF;\r\n", "s -> a $"},
};

TEST_EACH(the_corners_of_the_syntax_are_read_as_by_bison, CORNERS) {
    Read read = Fixture_read("g.y", CORNERS[round].text, (ReadOptions){0});
    EXPECT_TEXT(read.messages, "");
    EXPECT_TEXT(Spell_grammar(read.exercise->g), CORNERS[round].grammar);
}

static const struct {
    const char *declarations;
    const char *message;
} UNREADABLE[] = {
    {"%start s t", "warning: only the first of several start symbols"},
    {"%left +", "warning: this sign is read as '+'"},
    {"%left ==", "error: \"=\" cannot stand here"},
    {"%lefft '+'", "Did you mean %left?"},
    {"%associate '+'", "warning: %associate is no declaration of Bison"},
    {"left '+'", "warning: this is no declaration"},
    {"%left", "warning: something must follow %left"},
};

TEST_EACH(no_declaration_is_passed_over_in_silence, UNREADABLE) {
    const char *text = TEXT("%s\n%%%%\ns: t '+' t;\nt: 'a';\n", UNREADABLE[round].declarations);
    EXPECT_HAS(Fixture_read("g.y", text, (ReadOptions){0}).messages, UNREADABLE[round].message);
}

TEST(the_last_word_on_default_precedence_counts) {
    const char *text = "%no-default-prec\n%default-prec\n%left '+'\n%%\ne: e '+' e | 'n';\n";
    EXPECT_NUMBER(Fixture_build(text, "lalr1")->table->conflicts.count, 0);
}

TEST(nonassoc_leaves_the_conflict_of_two_other_reductions) {
    const char *text = "%nonassoc c\nS -> c | X c | Y c | Z c\nX -> ε %prec c\nY -> ε\nZ -> ε\n";
    EXPECT_NUMBER(Fixture_build(text, "lalr1")->table->conflicts.count, 1);
}

static const char *const METHOD_KEYS[] = {"lalr1", "lr2", "ll1", "full-ll2"};

TEST_EACH(token_0_is_the_end_marker, METHOD_KEYS) {
    Shell_write("g.y", "%token END 0\n%%\ns: 'a' t;\nt: END | ';';\n");
    const char *copy = Shell_output("lrtutor g.y -f g");
    const Parse *parse = Fixture_task(Fixture_lesson(copy), METHOD_KEYS[round], "a")->parses.at[0];
    EXPECT_NUMBER(parse->outcome, OUTCOME_ACCEPTED);
    EXPECT_HAS(Shell_output("lrtutor g.y -m %s -i a --steps", METHOD_KEYS[round]), "a is accepted");
}

TEST(reading_the_end_marker_for_ever_is_a_loop) {
    Lesson *lesson = Fixture_lesson("%%\ns: YYEOF s | 'a';\n");
    EXPECT_NUMBER(Fixture_task(lesson, "lalr1", "")->parses.at[0]->outcome, OUTCOME_LOOP);
    EXPECT_NUMBER(Fixture_task(lesson, "ll1", "")->parses.at[0]->outcome, OUTCOME_LOOP);
}
