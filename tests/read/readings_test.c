/* Whole readings: which one wins, what is doubted, and what settles a doubt. */
#include "support/fixture.h"

#include "base/random.h"
#include "read/exercise_reader.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/spell.h"
#include <stdlib.h>

static const struct {
    const char *text;
    const char *grammar;
} FILES[] = {
    {"3 2 2\n<p> <q>\nx y\n<p> x <q>\n<q> y <p>\n<q> y\n", "p -> x q; q -> y p | y"},
    {"P\nx y\nP Q R\nP QR\nQ x\nR y\n", "P -> Q R; Q -> x; R -> y"},
    {"3 P\nP xPy\nP Q\nQ z\n2\nxzy\nxz\n", "P -> x P y | Q; Q -> z"},
    {"N = P, Q\nT = x, y\nP -> x$Q\nQ -> y$Q | x | y\n", "P -> x Q; Q -> y Q | x | y"},
    {"P\nP Q\nx y\nP : Q x $ Q\nQ : y\n", "P -> Q x | Q; Q -> y"},
    {"<P> -> k <Q> x\n<Q> -> ε\n<Q> -> | n |\n", "P -> k Q x; Q -> ε | | n |"},
    {"R -> R | R\nR -> R R\nR -> a\n", "R -> R | R | R R | a"},
    {"P->QR\nR->,P|$\nQ->x|~|[P]\n", "P -> Q R; R -> , P | ε; Q -> x | ~ | [ P ]"},
    {"&\nPP -> x QQ\nQQ -> y QQ | &\n", "PP -> x QQ; QQ -> y QQ | ε"},
    {"T = {a}\nS -> a S | e\n", "S -> a S | ε"},
    {"P -> [ P , Q | Q ]\nQ -> [ x | y ]\n", "P -> P , Q | Q; Q -> x | y"},
    {"{ P > Q , R }\n{ Q > red }\n{ R > fox }\n", "P -> Q R; Q -> red; R -> fox"},
    {"# P ::= 'x' Q\n# Q ::= 'y' Q | '\\L'\n", "P -> x Q; Q -> y Q | ε"},
    {"Axioma = P\nNoTerminales = { P }\nTerminales = { x }\nProducciones = {\nP -> x P | "
     "lambda\n}\n",
     "P -> x P | ε"},
    {"%token: x vacio\nP --> x P | vacio\n", "P -> x P | ε"},
    {"P -> x P | \xE5\n", "P -> x P | ε"},
    {"P \xA1\xE6 x P | \xA5\xE5\n", "P -> x P | ε"},
    {"+----------+--------+\n| P -> Q x | Q -> y |\n|          | Q -> z |\n",
     "P -> Q x; Q -> y | z"},
    {"1 | P ::= x P\n2 |   | z\n", "P -> x P | z"},
    {"<p> ::= k'['<p>']' | n\n", "p -> k [ p ] | n"},
    {"<pre>\n<b>P -> x P | eps</b>\n</pre>\n", "P -> x P | ε"},
    {"top -> cell !\n\nSmall parts\ncell -> name\n", "top -> cell !; cell -> name"},
    {"S > xS - S>yy - S>z\n", "S -> x S | y y | z"},
    {"P>Qz\nQ>xQ|y\n", "P -> Q z; Q -> x Q | y"},
    {"P -> Q [(+|-) P]\nQ -> (P)\nQ -> k\n",
     "P -> Q P_opt; Q -> ( P ) | k; P_group -> + | -; P_opt -> P_group P | ε"},
    {"U -> ( H )? ( x y )*\nH -> h\n",
     "U -> U_opt U_list; H -> h; U_opt -> H | ε; U_list -> x y U_list | ε"},
    {"P->x\nP->'\nP->\"\n", "P -> x | ' | \""},
    {"top = 'v=\"' word'\"'\n", "top -> v=\" word \""},
    {"NON_TERMINALS = P\nTERMINALS = WORD\nP -> WORD P | eps\n\nWORD -> [a-z]+\n",
     "P -> WORD P | ε"},
    {"<p> _> <q> stop\n<q> _> name := <r>\n<r> _> k\n", "p -> q stop; q -> name := r; r -> k"},
    {"z=(1+2)\n\nSum = Item \"+\" Sum | Item\nItem = num\n",
     "Sum -> Item + Sum | Item; Item -> num"},
    {"T -> N .GT. N\nN -> n\n", "T -> N .GT. N; N -> n"},
    {"# A = B | A B\n# B = 'k'\n", "A -> B | A B; B -> k"},
    {"{\"rules\": {\"P\": [\"xQ\"], \"Q\": [\"yQ\", \"\"]}}", "P -> x Q; Q -> y Q | ε"},
    {"{'start': 'Q', 'P': [['|', 'id'], []], 'Q': [['P']]}", "P -> | id | ε; Q -> P"},
    {"[{\"lhs\": \"S\", \"rhs\": [\"a\", \"S\"]}, {\"lhs\": \"S\", \"rhs\": []}]", "S -> a S | ε"},
    {"item =\n\t\tNUM\n\t|\t'-' item\n", "item -> NUM | - item"},
    {"G = <{S}, {x}, S, P>\nS -> x\n", "S -> x"},
    {"P -> read V P | stop\nV -> k\n\nAn example:\n\nread k\nk := 2\n",
     "P -> read V P | stop; V -> k"},
    {"s -> ID OP s | ID\n\nOP - \"<\" | \">\"\n", "s -> ID OP s | ID"},
    {"list : item list\n     : item\nitem : K\n", "list -> item list | item; item -> K"},
    {"L -> a L\nL -> ' '\n", "L -> a L | ε"},
    {"L->aL|£\n", "L -> a L | ε"},
    {"liste -> mot liste | rien\n", "liste -> mot liste | ε"},
    {"P1) S -> x S\nP2) S -> y\n", "S -> x S | y"},
    {"S -> idS | keyS | ε\n", "S -> id S | key S | ε"},
    {"Top = Key, [Top], Stop;\n", "Top -> Key Top_opt Stop; Top_opt -> Top | ε"},
    {"statement list -> statement list ; x | x\n", "statement_list -> statement_list ; x | x"},
};

TEST_EACH(the_reading_that_fits_best_wins, FILES) {
    Harness_trying(FILES[round].text);
    EXPECT_TEXT(Spell_grammar(Fixture_grammar(FILES[round].text)), FILES[round].grammar);
}

/* Each file is just on one side of a lean, so a sign that leant the other way would be seen. */
static const struct {
    const char *text;
    const char *grammar;
} LEANING[] = {
    {"S -> a S / ε\n", "S -> a S | ε"},
    {"S -> a / b\n", "S -> a / b"},
    {"S -> a / S\nS -> b\n", "S -> a / S | b"},
    {"S -> a · S | b\n", "S -> a S | b"},
    {"S -> a $ S | b\n", "S -> a $ S | b"},
    {"S -> a , S | b\n", "S -> a , S | b"},
    {"S -> 'a' [ S ]\n", "S -> a S_opt; S_opt -> S | ε"},
    {"S -> item* end\n", "S -> item * end"},
    {"S -> ( a )\n", "S -> ( a )"},
    {"S -> a S |\nS -> b\nS -> c\n", "S -> a S | ε | b | c"},
};

TEST_EACH(where_nothing_else_decides_a_sign_is_read_as_it_leans, LEANING) {
    Harness_trying(LEANING[round].text);
    EXPECT_TEXT(Spell_grammar(Fixture_grammar(LEANING[round].text)), LEANING[round].grammar);
}

#define JOINED "N = P\nT = x, y\nP -> x$P | y\n"

TEST(a_doubt_holds_both_readings_and_the_words_that_settle_it) {
    Read read = Fixture_read("g", JOINED, (ReadOptions){0});
    EXPECT_HAS(read.messages, "If that is wrong, use --read 'no joiner $'");
    EXPECT_NUMBER(read.exercise->doubts.count, 1);
    const DoubtSide *sides = read.exercise->doubts.at[0].sides;
    EXPECT_TEXT(Text_join(arena, sides[0].rules, "; "), "P → x P");
    EXPECT_TEXT(Text_join(arena, sides[1].rules, "; "), "P → x $ P");
}

TEST(what_is_settled_is_not_doubted) {
    Read read = Fixture_read("g", JOINED "%read joiner $\n", (ReadOptions){0});
    EXPECT_TEXT(read.messages, "");
    const char *choice = "no joiner $";
    read = Fixture_read("g", JOINED "%read joiner $\n", (ReadOptions){.choices = {&choice, 1, 0}});
    EXPECT_TEXT(Spell_grammar(read.exercise->g), "P -> x $ P | y");
    EXPECT_HAS(read.messages, "used but not declared: $");
    EXPECT_NUMBER(read.exercise->doubts.count, 0);
}

TEST(a_native_file_is_never_guessed_at) {
    Read read = Fixture_read("g", "%symbols spaced\nP -> [ x / P | y ]\n", (ReadOptions){0});
    EXPECT_TEXT(Spell_grammar(read.exercise->g), "P -> [ x / P | y ]");
    EXPECT_TEXT(read.messages, "");
}

static const struct {
    const char *text;
    const char *message;
} ONE_CAUSE[] = {
    {"T = {x}\nS -> a b c d e f g h x\n", "used but not declared: a b c d e f and 2 more"},
    {"Read this.\nThen that.\nAnd more.\nS -> a\n", "are passed over: 1-3"},
    {"The lexer reads words.\nA parser makes trees.\nEach tree has leaves.\nWe are done here.\n",
     "there is no production in this file"},
    {"S -> a\nA -> B\nB -> C\nC -> c\n", "these cannot be reached from the start symbol S: A B C"},
    {"S -> A B\nA B -> b\nA -> a\nB -> b\n", "not context-free"},
    {"S -> a A\nRule two A -> b\n", "what stands before this arrow is not one name"},
    {"S -> A\nA b | c\nA -> a\n", "it has no arrow after its first word"},
    {"S -> a A\nA -> 'b c\n", "this quote is never closed"},
    {"Title\n\nS -> a A\nThese are nested:\nA -> b\n\nNext(A) = {-|}\n",
     "are passed over: 1, 4, 7"},
    {"Input file -> tokens\nS -> a\n", "this line is not a rule, and is passed over"},
    {"%read empt #\nS -> a\n", "\"empt\" is no convention"},
};

TEST_EACH(one_cause_gives_one_true_message, ONE_CAUSE) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    const char *text = ONE_CAUSE[round].text;
    Exercise_read(arena, "g", (Bytes){text, strlen(text)}, (ReadOptions){0}, &diagnostics);
    EXPECT_HAS(Text_join(arena, Diagnostics_lines(arena, &diagnostics), "\n"),
               ONE_CAUSE[round].message);
    EXPECT_NUMBER(diagnostics.errors + diagnostics.warnings, 1);
}

/* One way to write a grammar. */
typedef struct {
    const char *arrow;
    const char *bar; /* NULL for a line to each alternative */
    const char *empty;
    const char *gap;
    const char *end;
    const char *lead; /* NULL for a number */
    const char *header;
    bool has_angles;
    bool has_brackets;
} Style;

#define ANY_OF(random, ...)                                                                        \
    (const char *const[]){                                                                         \
        __VA_ARGS__}[Random_below(random, COUNT_OF(((const char *const[]){__VA_ARGS__})))]

static Style random_style(Random *random) {
    Style style = {.has_angles = Random_below(random, 5) == 0};
    style.has_brackets = Random_below(random, 15) == 0;
    style.arrow = ANY_OF(random, " -> ", "->", " → ", " ::= ", " : ", " = ", " => ", " ");
    style.bar = ANY_OF(random, " | ", "|", "\n   | ", " / ", NULL, NULL);
    style.empty = ANY_OF(random, "ε", "eps", "λ", "#", "@", "&", "$", "^", "~", "e", "0", "''");
    style.gap = ANY_OF(random, " ", " ", " ", "", "", "·");
    style.end = ANY_OF(random, "", "", "", " ;", ".");
    style.lead = ANY_OF(random, "", "", "", "", "- ", NULL);
    style.header = ANY_OF(random, "", "", "Grammar for the test\n", "# a comment\n", "```\n");
    return style;
}

static const char *write_symbol(const Grammar *g, Style style, SymbolId symbol) {
    const char *name = Grammar_name(g, symbol);
    return style.has_angles && Grammar_is_nonterminal(g, symbol) ? TEXT("<%s>", name) : name;
}

static const char *write_grammar(Arena *arena, const Grammar *g, Style style) {
    Buffer text = Buffer_make(arena);
    Buffer_add(&text, style.header);
    for (ProductionId p = 1, line = 1; p < g->productions.count; p++) {
        SymbolId lhs = Grammar_lhs(g, p);
        if (style.bar && Grammar_lhs(g, p - 1) == lhs)
            Buffer_add(&text, style.bar);
        else
            Buffer_add(&text, TEXT("%s%s%s%s", style.lead ? style.lead : TEXT("%u. ", line++),
                                   write_symbol(g, style, lhs), style.arrow,
                                   style.has_brackets ? "[ " : ""));
        Symbols rhs = Grammar_rhs(g, p);
        for (uint32_t i = 0; i < rhs.count; i++)
            Buffer_add(&text,
                       TEXT("%s%s", i > 0 ? style.gap : "", write_symbol(g, style, rhs.at[i])));
        Buffer_add(&text, rhs.count == 0 ? style.empty : "");
        if (!style.bar || p + 1 == g->productions.count || Grammar_lhs(g, p + 1) != lhs)
            Buffer_add(&text, TEXT("%s%s\n", style.has_brackets ? " ]" : "", style.end));
    }
    return Buffer_text(&text);
}

/* True if the reader says anything of how it reads, as opposed to what the grammar is like. */
static bool has_doubted(Read read) {
    return !read.exercise || strstr(read.messages, "read as") || strstr(read.messages, "--read");
}

TEST(a_random_mixture_of_conventions_is_read_right_or_doubted) {
    enum { FILES_TRIED = 4000 };
    uint32_t right = 0;
    for (uint32_t seed = 0; seed < FILES_TRIED; seed++) {
        const Grammar *g = Fixture_grammar(Oracle_grammar(seed));
        const char *text = write_grammar(arena, g, random_style(&(Random){seed}));
        Harness_trying(text);
        Read read = Fixture_read("g", text, (ReadOptions){0});
        const char *found = read.exercise ? Spell_grammar(read.exercise->g) : "";
        right += Text_equal(found, Spell_grammar(g));
        if (!has_doubted(read))
            EXPECT_TEXT(found, Spell_grammar(g));
    }
    EXPECT(right * 10 >= FILES_TRIED * 7);
}
