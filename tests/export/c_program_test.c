/* The recursive-descent parser that is printed as C. */
#include "model/parse/table_parse.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

static void compile(const char *grammar) {
    Shell_write("g", grammar);
    EXPECT_TEXT(Shell_output("lrtutor g -m descent -f c -o p.c 2>/dev/null && cc -std=c11 -O1 "
                             "-Wall -Wextra -Wpedantic -Werror p.c -o p 2>&1"),
                "");
}

TEST_NEEDING(the_program_agrees_with_the_ll1_trace, "cc") {
    uint32_t programs = 0;
    for (uint32_t seed = 0; programs < 12; seed++) {
        const char *text = seed % 3 ? Oracle_grammar(seed) : Oracle_rough_grammar(seed);
        const Construction *c = Fixture_build(text, "ll1");
        if (!Construction_is_in_class(c))
            continue;
        compile(text);
        Buffer inputs = Buffer_make(arena);
        Buffer statuses = Buffer_make(arena);
        Symbols sentence;
        for (uint32_t code = 0; code < ORACLE_CODES / 16; code++) {
            if (!Oracle_sentence(c->g, code, &sentence))
                continue;
            Buffer_add(&inputs,
                       TEXT("%s\n", sentence.count > 0 ? Spell_symbols(c->g, sentence) : ""));
            Buffer_add(&statuses,
                       TableParse_run(arena, c, (ParseRequest){.sentence = sentence})->outcome ==
                               OUTCOME_ACCEPTED
                           ? "0"
                           : "1");
        }
        Shell_write("inputs", Buffer_text(&inputs));
        EXPECT_TEXT(
            Shell_output(
                "while read -r line; do echo $line | ./p 2>/dev/null; printf $?; done <inputs"),
            Buffer_text(&statuses));
        programs++;
    }
}

TEST_NEEDING(any_name_stays_text_in_the_program, "cc") {
    compile("%symbols spaced\nmain -> '*/' a-b a_b | '\"' '\\' '?\?/' | '%s' é\na-b -> '/*' | "
            "ε\na_b -> 'x'\né -> 'ε' | '?é?' '?\?'\n");
    Shell_write("inputs", "*/ /* x\n\" \\ ?\?/\n%s ε\n*/ xx\n%s εεεεεεεεεε\n");
    EXPECT_TEXT(Shell_output("while read -r line; do printf '%%s' \"$line\" | ./p 2>/dev/null; "
                             "printf $?; done <inputs"),
                "00011");
}

TEST(a_grammar_with_a_conflict_has_no_program) {
    EXPECT_HAS(Shell_refusal("lrtutor expr.g -m descent -f c"), "E is left recursive");
    EXPECT_HAS(Shell_refusal("lrtutor expr.g -m slr1 -f c"), "use --method descent");
}
