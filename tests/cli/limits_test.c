/* The address sanitizer reserves terabytes, so there can be no cap under it. */
#include "support/harness.h"
#include "support/shell.h"

#define CAPPED (ADDRESS_SANITIZER ? "lrtutor" : "ulimit -v 1048576; lrtutor")

static const struct {
    const char *maker; /* an awk program that prints the grammar */
    const char *arguments;
    const char *said;
} PAST[] = {
    {"for (i = 0; i < 2e6; i++) print \"S -> a b c\"", "", "past the limit of 8 MiB"},
    {"for (i = 0; i <= 50000; i++) print \"S -> t\" i", "", "past the limit of 50,000 productions"},
    {"printf \"S -> a S | a\\n%%task slr1 parse\"; for (i = 0; i <= 1e5; i++) printf \" a\"", "",
     "past the limit of 100,000 tokens"},
    {"printf \"S -> \"; for (i = 0; i < 201; i++) printf \"( \"", "--ebnf", "limit of 200 levels"},
    /* Each subset of the letters is a state. */
    {"for (i = 0; i < 20; i++) { print \"S -> A\" i; print \"A\" i \" -> b\" i;"
     " for (j = 0; j < 20; j++) if (j != i) print \"A\" i \" -> a\" j \" A\" i }",
     "-m lr0", "LR(0) is past the limit"},
    {"print \"S -> T S | T\"; for (i = 0; i < 400; i++) print \"T -> t\" i", "-m ll4",
     "LL(4) is past the limit"},
    {"printf \"S ->\"; for (i = 0; i < 40; i++) printf \" N\" i; print \"\";"
     " for (i = 0; i < 40; i++) print \"N\" i \" -> t\" i \" |\"",
     "--transform epsilon", "grows past the limit of 50,000 productions"},
    /* The shortest example has 2^60 terminals. */
    {"print \"S -> A0 | A0 B\\nB ->\\nA60 -> a\";"
     " for (i = 0; i < 60; i++) print \"A\" i \" -> A\" i + 1 \" A\" i + 1",
     "--conflicts -o out", "past the limit of a million nodes"},
    {"print \"S -> a b c\"", "--max-states 3", "past the limit of 3 states"},
};

TEST_EACH(each_limit_is_refused_by_name_within_a_gibibyte, PAST) {
    Shell_output("awk 'BEGIN { %s }' > g.g", PAST[round].maker);
    EXPECT_HAS(Shell_refusal("%s g.g %s", CAPPED, PAST[round].arguments), PAST[round].said);
}

TEST(the_limit_on_history_can_be_set) {
    Shell_output("awk 'BEGIN { %s }' > g.g", PAST[5].maker);
    EXPECT_HAS(Shell_refusal("lrtutor g.g -m ll2 --max-memory 2"), "2 MiB of history");
}

#if !ADDRESS_SANITIZER
TEST(a_failed_allocation_ends_cleanly) {
    Shell_output("awk 'BEGIN { %s }' > g.g", PAST[5].maker);
    EXPECT_HAS(Shell_refusal("ulimit -v 40000; lrtutor g.g -m ll4"), "more memory than the system");
}
#endif

static const char *const ON_A_CHAIN[] = {"--summary -m lalr1 -m lr1 -m ll1", "-m slr1 -i a -f json",
                                         "--classify", "--transform left-recursion"};

TEST_EACH(a_chain_of_20000_productions_needs_no_deep_stack, ON_A_CHAIN) {
    Shell_output("awk 'BEGIN { for (i = 0; i < 20000; i++) print \"A\" i \" -> A\" i + 1;"
                 " print \"A20000 -> a\" }' > g.g");
    Shell_output("ulimit -s 512; lrtutor g.g %s -o out", ON_A_CHAIN[round]);
}

static const char *const FORMATS[] = {"json", "dot", "text", "latex"};

TEST_EACH(a_sentence_nested_40000_deep_needs_no_deep_stack, FORMATS) {
    const char *sentence =
        TEXT("%sx%s", Text_repeat(arena, "(", 40000), Text_repeat(arena, ")", 40000));
    Shell_write("g.g", TEXT("S -> ( S ) | x\n%%task slr1 parse %s\n%%task ll1 parse %s\n", sentence,
                            sentence));
    Shell_output("ulimit -s 512; lrtutor g.g -f %s -o out && grep -q 'accepted\\|digraph' out",
                 FORMATS[round]);
}
