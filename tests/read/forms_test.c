/* Grammars as people write them: how each is read, and what is said of it. */
#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/spell.h"

#define SMALL "S -> a S b | c"
#define NESTED "S -> a S b | ε"

static const char *const ARROW_SPELLINGS[] = {
    "->", "-->", "→", "⟶", "=>", "⇒", "::=", ":=", ":", "=", "-", "\\to", "\\rightarrow", "- >"};

TEST_EACH(every_arrow_is_read, ARROW_SPELLINGS) {
    const char *arrow = ARROW_SPELLINGS[round];
    EXPECT_TEXT(Spell_grammar(Fixture_grammar(TEXT("S %s a A | c\nA %s S b\n", arrow, arrow))),
                "S -> a A | c; A -> S b");
}

static const char *const EMPTY_SPELLINGS[] = {
    "ε", "ϵ", "λ", "Λ", "eps", "EPSILON", "empty", "Lambda", "%empty", "''", "", "/* none */"};

TEST_EACH(every_empty_string_is_read_without_a_doubt, EMPTY_SPELLINGS) {
    Read read =
        Fixture_read("g", TEXT("S -> a S b | %s\n", EMPTY_SPELLINGS[round]), (ReadOptions){0});
    EXPECT_TEXT(read.messages, "");
    EXPECT_TEXT(Spell_grammar(read.exercise->g), NESTED);
}

static const struct {
    const char *text;
    const char *grammar;
    const char *warning; /* NULL if there must be none */
} FORMS[] = {
    {"S -> a S b\nS -> c", SMALL, NULL},
    {"S -> a S b\n   | c", SMALL, NULL},
    {"S:\n    a S b\n    c\n", SMALL, NULL},
    {"S a S b\nS c\n", SMALL, NULL},
    {"S\taSb\nS\tc\n", SMALL, NULL},
    {"S -> a S b ｜ c", SMALL, NULL},
    {"S\xC2\xA0->\xC2\xA0"
     "a S\xE2\x80\x8B b | c",
     SMALL, NULL},
    {"S->aSb|c", SMALL, NULL},
    {"1. S -> a S b\n2. S -> c", SMALL, NULL},
    {"S -> a S b (1)\nS -> c (2)", SMALL, NULL},
    {"S -> a S b ;\nS -> c ;", SMALL, NULL},
    {"S -> a S b.\nS -> c.", SMALL, NULL},
    {"```\nS -> a S b | c\n```", SMALL, NULL},
    {"$S \\to a S b \\mid c$", SMALL, NULL},
    {"# first\n// second\nS -> a S b | c", SMALL, NULL},
    {"N = {S}\nΣ = {a, b, c}\nP = {S -> aSb | c}", SMALL, NULL},
    {"S\na b c\n2\nS -> a S b\nS -> c", SMALL, NULL},
    {"<S> ::= \"a\" <S> 'b' | ‘c’", SMALL, NULL},
    {"E->TE'\nE'->+TE'|ε\nT->id", "E -> T E'; E' -> + T E' | ε; T -> id", NULL},
    {"list -> (list) | name[num];\nname -> x", "list -> ( list ) | name [ num ] ;; name -> x",
     NULL},
    {"<a list> ::= <a list> x | x", "'a list' -> 'a list' x | x", NULL},
    {"S -> '|' S 'S' | '->'", "S -> | S 'S' | ->", NULL},
    {"S -> cafe\xCC\x81 x\ncafé -> y", "S -> café x; café -> y", NULL},
    {"%epsilon z\nS -> a S b | z", NESTED, NULL},
    {"S -> a S b | '#'", "S -> a S b | #", NULL},
    {"Homework 3\nS -> a S b | c", SMALL, "g:1:1: warning: this line is not a rule"},
    {"S -> a S b | c\n\nShow that it is LL(1).", SMALL, "g:3:1: warning: this line is not a rule"},
    {"S -> a S b | #", NESTED, "\"#\" is read as the empty string"},
    {"S -> S # S | #", "S -> S # S | #", "\"#\" is read as a terminal"},
    {"S -> a S b | e", "S -> a S b | e", "\"e\" is read as a terminal"},
    {"S = aSb / ab", "S -> a S b | a b", "\"/\" is read as the bar"},
    {"S -> A / A\nA -> a", "S -> A / A; A -> a", "\"/\" is read as a terminal, not as a bar"},
    {"S → aSb (1) | c (2)", SMALL, NULL},
    {"S -> a S b | c   (1, 2)", SMALL, NULL},
    {"S -> a S b ..... 1\nS -> c ......... 2", SMALL, NULL},
    {"S -> a S b   r1\nS -> c       r2", SMALL, NULL},
    {"D -> D 1 | 2\nD -> ( 3 )", "D -> D 1 | 2 | ( 3 )", NULL},
    {"a) S -> a S b\n② S -> c", SMALL, NULL},
    {"(1) S -> a S b   (2) S -> c", SMALL, NULL},
    {"f -> fun  x -> f | x", "f -> fun x -> f | x", "this second arrow"},
    {"S -&gt; **a** S **b** \\| c<br>", SMALL, NULL},
    {"S -> S**S**a | a", "S -> S ** S ** a | a", NULL},
    {"S à a S b\nS à c", SMALL, "\"à\" is read as the arrow"},
    {"S :- a S b | c", SMALL, "\":-\" is read as the arrow"},
    {"S -> a S b | c\nS => a S b => a c b", SMALL, "passed over"},
    {"S -> a S b | c\n\nS => a S b\n  => a c b", SMALL, "passed over"},
    {"Note: A -> b is not used\nS -> a S b | c", SMALL, "this line is not a rule"},
    {"S -> a S b -- matched pairs\nS -> c   (base case)", SMALL, "read as a comment"},
    {"S -> a S b | (empty)", NESTED, "read as the empty string"},
    {"S -> aSb | nil", "S -> a S b | nil", "\"nil\" is read as a terminal"},
    {"%ebnf\nS -> [0-9] x", "S -> [0-9] x", "read as one terminal"},
    {"expr -> term + expr | trem\nterm -> x", "expr -> term + expr | trem; term -> x",
     "did you mean term?"},
    {"Sum -> sum + x | x", "Sum -> sum + x | x", "did you mean Sum?"},
    {"Print -> print ( Name ) ;\nName -> name", "Print -> print ( Name ) ;; Name -> name", NULL},
    {"S -> A a\nA -> null | b", "S -> A a; A -> null | b", "not as the empty string"},
    {"Value -> null | true | false", "Value -> null | true | false", NULL},
    {"| No | Rule |\n|---|---|\n| 1 | S -> a S b |\n| 2 | S -> c |", SMALL, NULL},
    {"| No | Rule |\n|---|---|\n| 1 | S -> a S b | c", SMALL, NULL},
    {"| Rule | Why |\n|:---|---|\n| S -> a S b \\| c | nests |", SMALL, NULL},
    {"| Left | | Right |\n|---|---|---|\n| S | → | a S b | c |", SMALL, NULL},
    {"| Left | Right |\n|---|---|\n| S | a S b |\n| S | c |", SMALL, NULL},
    {"list -> item { , item }\nitem -> x [ y ]", "list -> item { , item }; item -> x [ y ]",
     "looks like EBNF"},
    {"N = {S}\nT = {a, b}\nS -> a S b | c", SMALL, "used but not declared: c"},
    {"S -> c | U\nU -> U a", "S -> c | U; U -> U a", "U derives no string of terminals"},
    {"S -> c\nU -> a", "S -> c; U -> a", "U cannot be reached"},
    {"S -> S | c", "S -> S | c", "has a cycle"},
    {"S -> c | c", "S -> c | c", "written twice"},
};

TEST_EACH(a_form_is_read_and_a_doubt_is_a_warning, FORMS) {
    Harness_trying(FORMS[round].text);
    Read read = Fixture_read("g", FORMS[round].text, (ReadOptions){0});
    if (FORMS[round].warning)
        EXPECT_HAS(read.messages, FORMS[round].warning);
    else
        EXPECT_TEXT(read.messages, "");
    EXPECT_TEXT(Spell_grammar(read.exercise->g), FORMS[round].grammar);
}

static const struct {
    const char *text;
    const char *error;
} REFUSED[] = {
    {"", "g:1:1: error: there is no production"},
    {"S -> a B\na B -> c", "g:2:1: error: the left side is not one nonterminal"},
    {"-> b\nS -> a", "g:1:1: error: this rule has no left side"},
    {"%tsak lr1\nS -> a", "g:1:1: error: there is no directive %tsak"},
    {"%start T\nS -> a", "g:1:8: error: the start symbol T has no production"},

    {"%ebnf\nS -> ( a", "g:2:6: error: this bracket is never closed"},
    {"%augmented\nS -> a S | b", "error: the grammar is not augmented"},
};

TEST_EACH(an_error_names_its_place_and_its_cause, REFUSED) {
    Read read = Fixture_read("g", REFUSED[round].text, (ReadOptions){0});
    EXPECT(!read.exercise);
    EXPECT_HAS(read.messages, REFUSED[round].error);
}

TEST(several_errors_are_reported_in_one_run) {
    Shell_write("g", "%foo\nS -> a\n%task x\n");
    const char *messages = Shell_refusal("lrtutor g");
    EXPECT_HAS(messages, "g:1:1: error");
    EXPECT_HAS(messages, "g:3:7: error");
}

static const char *read_with(const char *text, ReadOptions options) {
    return Spell_grammar(Fixture_read("g", text, options).exercise->g);
}

TEST(options_overrule_the_guesses) {
    EXPECT_TEXT(read_with("S -> aSb | c", (ReadOptions){.symbols = SYMBOLS_SPACED}),
                "S -> aSb | c");
    EXPECT_TEXT(read_with("S -> ab S | c", (ReadOptions){.symbols = SYMBOLS_COMPACT}),
                "S -> a b S | c");
    EXPECT_TEXT(read_with("S -> a S b | e", (ReadOptions){.epsilon = "e"}), NESTED);
    const Grammar *g = Fixture_read("g", SEMINAR, (ReadOptions){.start = "A"}).exercise->g;
    EXPECT_TEXT(Grammar_name(g, g->start), "A");
}

TEST(ebnf_is_read_only_when_it_is_asked_for) {
    const char *text = "S -> a { , a } [ ; ]";
    EXPECT_NUMBER(Fixture_grammar(text)->productions.count, 2);
    const Grammar *g = Fixture_read("g.ebnf", text, (ReadOptions){0}).exercise->g;
    EXPECT_NUMBER(g->draft->expansions.count, 2);
    EXPECT_TEXT(read_with(text, (ReadOptions){.ebnf = true}), Spell_grammar(g));
    EXPECT_TEXT(Spell_grammar(Fixture_grammar(TEXT("%%ebnf\n%s", text))), Spell_grammar(g));
}

TEST(a_label_before_the_only_line_is_no_left_side) {
    EXPECT_TEXT(read_with("Grammar: S → aSb | ab", (ReadOptions){0}), "S -> a S b | a b");
    EXPECT_TEXT(read_with("G = ({S,A}, {a,b}, P, S)\nP: S → Ab, A → aA | b", (ReadOptions){0}),
                "S -> A b; A -> a A | b");
    EXPECT_HAS(read_with("T: T -> T | int", (ReadOptions){0}), "T -> T ");
}
