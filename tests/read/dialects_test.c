/* The files of other tools. */
#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"

#define MENHIR "%token <int> X \"x\"\n%token Y\n%start <int> top\n%%\n"
#define HAPPY "%name parse\n%tokentype { T }\n%token x { X } '+' { P }\n%%\n"
#define CUP "terminal X;\nterminal java.util.List<Y> Y, PLUS;\nnon terminal top;\n"

static const struct {
    const char *text;
    const char *grammar;
} FILES[] = {
    {"<structure><type>grammar</type><production><left>S</left><right>&lt;Sab</right></"
     "production><production><left>S</left><right/></production></structure>",
     "S -> < S a b | ε"},
    {CUP "top ::= top:t PLUS X {: /* } */ :} | ;", "top -> top PLUS X | ε"},
    {CUP "terminal String[] Z;\nnon terminal int[][] more;\ntop ::= more; more ::= Z;",
     "top -> more; more -> Z"},
    {MENHIR "let top := | ~ = X; (a, b) = two(Y); <Pair> | _ = Y; { 0 }\nlet two(A) == A; A",
     "top -> X Y Y | Y"},
    {"grammar G; s : ~('a' | B) . ; A : 'a' ; B : 'b' ; C : 'c' ; W : ' ' -> skip ;",
     "s -> C s_group; s_group -> a | B | C"},
    {CUP "top ::= X {: a(); :} Y;", "top -> X NT$0 Y; NT$0 -> ε"},
    {MENHIR "top: | a = \"x\"; Y { f '}' a' (* } *) } | Y | X { \"}\" }", "top -> X Y | Y | X"},
    {MENHIR "top: X? Y+ {}", "top -> option_X nonempty_list_Y; option_X -> ε | X; nonempty_list_Y "
                             "-> Y | Y nonempty_list_Y"},
    {MENHIR "top: ioption(X) op {}\n%inline op: X {} | Y {}", "top -> X | Y | X X | X Y"},
    {MENHIR "top: two(option) {}\ntwo(F): F(X Y {}) {}\noption(A): A {}",
     "top -> two_option; two_option -> option_group1'_option; option_group1'_option -> X Y"},
    {HAPPY "E :: { Int }\nE : E '+' x { $1 } -- more\n | {- empty -} { 0 }\n{ main = f' }",
     "E -> E + x | ε"},
    {HAPPY "E : opt(x) { 1 }\nopt(p) :: { a } : p { 1 } | { 0 }", "E -> opt_x; opt_x -> x | ε"},
    {"Prose.\n\n> %tokentype { T }\n> %token let { L }\n> %%\n\nMore prose.\n\n> E : let { 1 }",
     "E -> let"},
    {"def p_a(p):\n  '''e : e \"+\" X\n     | empty'''\n# def p_b(p):\ndef p_c(p):\n  'empty "
     ":'\ndef p_error(p):\n  'not : this'",
     "e -> e + X | empty; empty -> ε"},
    {"grammar G;\noptions { a = b; }\n@header { x }\ns returns [int v] @init { } : a+=ID*? '+' "
     "PLUS { } EOF # One ;\nPLUS : '+' ;\nID : [a-z;']+ -> skip ;",
     "s -> s_list PLUS PLUS; s_list -> ID s_list | ε"},
};

TEST_EACH(a_dialect_is_known_by_its_content, FILES) {
    Harness_trying(FILES[round].text);
    Read read = Fixture_read("file", FILES[round].text, (ReadOptions){0});
    EXPECT_TEXT(read.messages, "");
    EXPECT_TEXT(Spell_grammar(read.exercise->g), FILES[round].grammar);
}

/* In each, * binds tighter than +, and + groups to the left. */
static const char *const WITH_PRECEDENCE[] = {
    "terminal P, M, n;\nnon terminal e;\nprecedence left P;\nprecedence left M;\nstart with e;\nu "
    "::= n;\ne ::= e P e | e M e | u;",
    "%token P M n\n%left P\n%left M\n%start <t> e\n%%\nu: n {}\ne: e op e {} | u {}\n%inline op: P "
    "{} | M {}",
    "%name p e\n%tokentype { T }\n%token P { } M { } n { }\n%left P\n%left M\n%%\nu : n { }\ne : e "
    "P e { } | e M e { } | u { }",
    "precedence = (('left', 'P'), ['left', 'M'])\nstart = 'e'\ndef p_u(p):\n 'u : n'\ndef "
    "p_e(p):\n '''e : e P e\n | e M e\n | u'''",
    "grammar G;\nu : 'n' ;\ns : e EOF ;\ne : e (M | D) e | e P e | u ;",
};

TEST_EACH(the_start_symbol_and_the_precedence_are_read, WITH_PRECEDENCE) {
    Task *task = Fixture_task(Fixture_lesson(WITH_PRECEDENCE[round]), "lalr1", "n P n M n P n");
    const Grammar *g = task->c->g;
    Strings operators = {0};
    FOR_EACH (const ProductionId, p, task->parses.at[0]->used)
        if (Grammar_rhs(g, *p).count == 3)
            PUSH(arena, operators,
                 Text_equal(Grammar_name(g, Grammar_rhs(g, *p).at[1]), "P") ? "+" : "*");
    EXPECT_TEXT(Text_join(arena, operators, " "), "* + +");
}

/* Only M has a precedence. The reductions are those of n M n P n, and of n P n M n. */
static const char *const WITH_LOWEST[] = {
    "terminal P, M, n;\nnon terminal e;\nprecedence left M;\ne ::= e P e | e M e | n;",
    "precedence = (('left', 'M'),)\ndef p_e(p):\n '''e : e P e\n | e M e\n | n'''",
    "%left M\n%settle-as cup\ne -> e P e | e M e | n",
};

TEST_EACH(in_cup_and_ply_what_has_no_precedence_has_the_lowest, WITH_LOWEST) {
    Task *task = Fixture_task(Fixture_lesson(WITH_LOWEST[round]), "lalr1", "n M n P n");
    EXPECT_TEXT(Spell_numbers(task->parses.at[0]->used), "3 3 2 3 1");
    task = Fixture_task(Fixture_lesson(WITH_LOWEST[round]), "lalr1", "n P n M n");
    EXPECT_TEXT(Spell_numbers(task->parses.at[0]->used), "3 3 3 2 1");
    EXPECT_NUMBER(task->c->table->conflicts.count, 1);
}

/* Happy 1.20 reports no conflict for the first of these, and one for the second. */
TEST(in_happy_a_later_reduction_that_binds_tighter_wins) {
    const char *rules = "%%\nS : P y { } | Q y { }\nP : x %prec A { }\nQ : x %prec B { }";
    const char *head = "%tokentype { T }\n%token x { } y { }\n";
    EXPECT_NUMBER(Fixture_build(TEXT("%s%%left A\n%%left B\n%s", head, rules), "lalr1")
                      ->table->conflicts.count,
                  0);
    EXPECT_NUMBER(Fixture_build(TEXT("%s%%left B\n%%left A\n%s", head, rules), "lalr1")
                      ->table->conflicts.count,
                  1);
}

TEST(the_start_rule_may_leave_its_eof_to_another) {
    const Grammar *g = Fixture_grammar("grammar G; all : A* last ; last : B EOF ;");
    EXPECT_TEXT(Grammar_name(g, g->start), "all");
}

TEST(associativity_on_a_token_is_warned_of) {
    EXPECT_HAS(Fixture_read("a.g4", "grammar G; e : e '^'<assoc=right> e | N ;", (ReadOptions){0})
                   .messages,
               "on a token, ANTLR ignores it");
    EXPECT_HAS(
        Fixture_read("a.g4", "grammar G; e : e P e | N ; P : '^' <assoc=right> ;", (ReadOptions){0})
            .messages,
        "in a rule of the lexer is passed over");
    EXPECT_TEXT(
        Fixture_read("a.g4", "grammar G; e : <assoc=right> e P e | N ;", (ReadOptions){0}).messages,
        "");
}

static const struct {
    const char *file;
    const char *text;
    const char *message;
} REFUSED[] = {
    {"a.jff", "<structure><type>pda</type></structure>", "holds an automaton"},
    {"a.jff", "<structure><type>grammar</type><production><left>aS</left></production></structure>",
     "not context-free"},

    {"a.mly", MENHIR "top: f(X) {}\nf(A): f(list(A)) {}", "expand without end"},
    {"a.mly", MENHIR "top: g(X) {}", "there is no rule g with this many parameters"},
    {"a.y", HAPPY "E : x %shift { }", "this part of Happy: %shift"},
    {"a.g4", "grammar G; s : ~X ;", "no token of this file is in this set"},
    {"a.g4", "grammar G; import H; s : X ;", "this part of ANTLR: import"},
    {"a.g4", "lexer grammar G; X : 'x' ;", "only a lexer"},
    {"a.cup", CUP "top ::= X\nmore ::= Y;", "\"more\" cannot stand here"},
    {"a.py", "def p_a(p):\n  'e: X'", "this line of a docstring is not a rule"},
    {"a", "start: WORD\n%import common.WORD\n", "for Lark"},
    {"a", "More. Row ::= \"x\" Row ;\nLast. Row ::= ;", "for BNFC"},
    {"a", "%%\n%term A\n%nonterm s\n%pos int\n%%\ns : A ()", "for ML-Yacc"},
    {"a", "Sum <- Num '+' Sum / Num\nNum <- [0-9]+", "for PEG"},
};

TEST_EACH(what_cannot_be_taken_is_refused_by_name, REFUSED) {
    Read read = Fixture_read(REFUSED[round].file, REFUSED[round].text, (ReadOptions){0});
    EXPECT_HAS(read.messages, REFUSED[round].message);
    EXPECT(!read.exercise);
}

TEST(the_option_names_a_dialect_that_does_not_show) {
    const char *text = "%token X\n%%\ntop: list(X) {}";
    EXPECT_TEXT(
        Spell_grammar(Fixture_read("g", text, (ReadOptions){.dialect = "menhir"}).exercise->g),
        "top -> list_X; list_X -> ε | X list_X");
    EXPECT_HAS(Fixture_read("g", text, (ReadOptions){.dialect = "lemon"}).messages,
               "there is no dialect \"lemon\"");
}
