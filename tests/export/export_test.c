#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/spell.h"

#include <string.h>

static void write_hostile(void) {
    Shell_write("g.g", "%title \\end{document} 50% <b>_&_</b> \"q\" \033[2J\n"
                       "%note $x^2$ ~ # `code` [link](x)\n"
                       "S -> '\\end' S '%' | '{' A_1 '_' | '\"' '|' '<b>' | '#' '&' '~' '^' 'λ'\n"
                       "A_1 -> '=1+1' | число | '\\' | ε\n"
                       "%task lalr1 parse \\end { число _ %\n"
                       "%task ll1 parse # & ~ ^ λ\n");
}

static const char *const FORMATS[] = {"text", "markdown", "latex", "dot", "json", "csv", "g"};

TEST_EACH(no_control_code_gets_through, FORMATS) {
    write_hostile();
    Ran ran = Shell_run("lrtutor g.g -f %s", FORMATS[round]);
    EXPECT_NUMBER(ran.status, 0);
    EXPECT(!strchr(ran.out, '\033') && !strchr(ran.err, '\033'));
}

TEST(symbols_stay_text_in_markdown_json_and_csv) {
    write_hostile();
    const char *markdown = Shell_output("lrtutor g.g -f markdown");
    EXPECT_HAS(markdown, "\\<b\\>");
    EXPECT_HAS(markdown, "\\|");
    EXPECT_LACKS(markdown, "[link](x)");
    EXPECT_HAS(Shell_output("lrtutor g.g -f json"), "[\"\\\"\", \"|\", \"<b>\"]");
    EXPECT_HAS(Shell_output("lrtutor g.g -f csv"), ",'=1+1,");
}

static const char *const DOCUMENTS[] = {
    "g.g --steps",   "seminar3.g --steps",      "seminar3.g --worksheet --lang ro",
    "expr.g -m lr1", "two-c.g --compare",       "dangling-else.g --conflicts --classify",
    "precedence.g",  "expr.g --prefix 'E + ('", "two-stacks.g",
};

TEST_WITH(latex_compiles_and_fits_the_page, COUNT_OF(DOCUMENTS), "pdflatex") {
    write_hostile();
    Shell_output("lrtutor %s -o out.tex", DOCUMENTS[round]);
    const char *log = Shell_output("pdflatex -interaction=nonstopmode -halt-on-error out.tex");
    EXPECT_LACKS(log, "Overfull \\hbox");
    /* The heads of long tables must line up in the first run. */
    EXPECT_LACKS(log, "Column widths have changed");
    EXPECT_LACKS(Shell_read("out.log"), "Missing character");
}

TEST(a_fragment_has_no_preamble) {
    const char *fragment = Shell_output("lrtutor expr.g -f latex --fragment");
    EXPECT_HAS(fragment, "\\begin{tikzpicture}");
    EXPECT_LACKS(fragment, "\\documentclass");
    EXPECT_LACKS(fragment, "\\end{document}");
}

TEST(a_letter_that_tex_lacks_is_warned_of) {
    EXPECT_HAS(Shell_run("echo 'S -> 数' | lrtutor - -f latex").err, "TeX's base fonts lack");
}

TEST_NEEDING(dot_draws_symbols_as_text, "dot") {
    write_hostile();
    Ran ran = Shell_run("lrtutor g.g -f dot 2> /dev/null | dot -Tsvg");
    EXPECT_TEXT(ran.err, "");
    EXPECT_HAS(ran.out, ">\\end</text>");
    EXPECT_HAS(ran.out, "&quot; | &lt;b&gt;, $</text>");
}

TEST(dot_passes_over_a_task_with_nothing_to_draw) {
    Ran ran = Shell_run("lrtutor expr.g -m ll1 -m lr0 -f dot");
    EXPECT_HAS(ran.err, "the LL(1) task has nothing to draw");
    EXPECT_HAS(ran.out, "Conflict");
    EXPECT_TEXT(Shell_output("lrtutor expr.g -m ll1 -m lr0 -f dot --steps"), ran.out);
}

/* Scripts rely on every key here. */
TEST(json_has_its_documented_shape) {
    const char *json = Shell_output("lrtutor seminar3.g -m slr1 -i ac -f json");
    const char *const parts[] = {
        "{\"format\": 1,",
        "\"start\": \"S\"",
        "{\"lhs\": \"S'\", \"rhs\": [\"S\"]}",
        "\"warnings\": []",
        "\"A\": [[\"b\"], []]",
        "\"follow_passes\": [{\"S\": [[\"c\"], [\"$end\"]]",
        "{\"production\": 0, \"dot\": 0}",
        "\"goto\": {\"S\": 1, \"a\": 2}",
        "{\"row\": 2, \"on\": [\"c\"], \"actions\": [\"r4\"]}",
        "\"conflicts\": 0",
        "\"outcome\": \"accepted\", \"consumed\": 2",
        "\"moves\": [\"s2\", \"r4\", \"s8\", \"r2\", \"acc\"], \"output\": [2, 4]",
    };
    for (uint32_t i = 0; i < COUNT_OF(parts); i++)
        EXPECT_HAS(json, parts[i]);
    json = Shell_output("lrtutor pointer.g -m slr1 -f json --classify --conflicts");
    EXPECT_HAS(json, "\"SLR(1)\": false, \"LALR(1)\": true");
    EXPECT_HAS(json, "\"resolved_by\": \"lalr1\", \"examples\": {\"s6\": [\"a\", \"=\", \"a\"], "
                     "\"r5\": null}, \"ambiguity\": null");
}

static const char *const AWKWARD[] = {
    "S -> '|' S 'S' | '->' | 'eps' | '#' | \"'\" | 'e'\n",
    "<a list> ::= <a list> 'two words' | <E>\n<E> ::= aSb e\n",
    "%left + -\n%right NEG\nE -> E + E | - E %prec NEG | id\n",
    "S -> a A\nA -> b\nS -> c\n%start A\n",
    "Z -> S $\nS -> a S | b\n",
    "%ebnf\nS -> a { b [ c ] }+\n",
    "%%\ns: 'a' { f(); } s | %empty;\n",
};

TEST_EACH(the_native_format_reads_back_as_the_same_grammar, AWKWARD) {
    Shell_write("g.g", AWKWARD[round]);
    const char *printed = Shell_output("lrtutor g.g -f g");
    Harness_trying(printed);
    EXPECT_TEXT(Spell_grammar(Fixture_grammar(printed)),
                Spell_grammar(Fixture_grammar(AWKWARD[round])));
    EXPECT_TEXT(Spell_table(Fixture_build(printed, "lalr1")),
                Spell_table(Fixture_build(AWKWARD[round], "lalr1")));
    EXPECT_LACKS(printed, "<E>");
}

TEST(the_native_format_keeps_the_whole_exercise) {
    Shell_output("lrtutor seminar3.g -o copy.g");
    EXPECT_TEXT(Shell_output("lrtutor copy.g"), Shell_output("lrtutor seminar3.g"));
}

TEST(json_has_no_key_twice) {
    EXPECT_HAS(Shell_output("echo \"S -> a S | a 'S'\" | lrtutor - -f json"),
               "{\"S\": 3, \"'S'\": 4,");
}

static const struct {
    const char *arguments;
    const char *leaves;
} TREES[] = {
    {"expr.g -m slr1 -i 'id*id+id'", "id * id + id"},
    {"tail-expr.g -m ll1 -i '(n+n)*n'", "( n + n λ ) * n λ"},
    {"expr.g -m slr1 -i 'id*(id+id*id+'", "id * ( id + id * id +"},
};

TEST_WITH(dot_places_the_leaves_from_left_to_right, COUNT_OF(TREES), "dot") {
    const char *leaves = Shell_output(
        "lrtutor %s -f dot | dot -Tplain | awk '$1 == \"node\" && $2 ~ /p1_/ && $7 !~ /[A-Z]/ { "
        "print $3, $7 }' | sort -n | cut -d' ' -f2 | tr -d '<>\"' | paste -sd' '",
        TREES[round].arguments);
    EXPECT_TEXT(leaves, TEXT("%s\n", TREES[round].leaves));
}

TEST(the_tables_of_several_tasks_make_one_rectangle_of_csv) {
    EXPECT_TEXT(
        Shell_output("lrtutor expr.g -m ll1 -m slr1 -f csv | awk -F, '{ print NF }' | uniq"),
        "10\n");
}

TEST_NEEDING(no_symbol_becomes_a_link_in_markdown, "cmark-gfm") {
    Shell_write("g.g", "S -> 'a@b.co' | 'www.b.co' | 'http://b.co' | 'mailto:a@b.co'\n");
    const char *html = Shell_output("lrtutor g.g -f markdown | cmark-gfm -e autolink -e table");
    EXPECT_HAS(html, "<td>S → www.b.co</td>");
    EXPECT_LACKS(html, "<a ");
    Shell_output("lrtutor g.g -f markdown | sed -n '/^### Table/,/conflicts/p' | grep '^|' > a.md");
    EXPECT_HAS(Shell_output("lrtutor g.g --check a.md"), "correct");
}
