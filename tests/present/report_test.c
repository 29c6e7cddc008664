/* What the explanations must say, for a student to write the exam answer from them. */
#include "support/harness.h"
#include "support/shell.h"

static const struct {
    const char *arguments;
    const char *said[3];
} REPORTS[] = {
    {"lr0-conflict.g -m lr0 --conflicts", {"LR(0) does not look ahead", "Use SLR(1)"}},
    {"pointer.g -m slr1 --conflicts",
     {"FOLLOW is too coarse here", "L is followed by = R in S → L = R",
      "is right for no sentence"}},
    {"not-lalr.g -m lalr1 --conflicts", {"Merging made it", "after a c", "Use LR(1)"}},
    {"needs-two.g -m lr1 --conflicts", {"One symbol of lookahead is too few", "Use LR(2)"}},
    {"dangling-else.g --conflicts", {"The grammar is ambiguous", "Settle it by precedence"}},
    {"expr.g -m ll1 --conflicts", {"Left recursion.", "--transform left-recursion"}},
    {"common-prefix.g --conflicts", {"FIRST/FIRST.", "--transform left-factor"}},
    {"first-follow.g -m ll1 --conflicts", {"FIRST/FOLLOW.", "Use strong LL(2)"}},
    {"expr.g --classify", {"SLR(1) yes 12 states", "E is left recursive: E ⇒ E + T"}},
    {"expr.g --prefix 'E + T'",
     {"is a viable prefix", "[T → T • * F] because E' ⇒ E ⇒ E + T ⇒ E + T • * F", "I6 ─T→ I9"}},
    {"expr.g --prefix 'E + +'", {"is not a viable prefix: I6 has no edge on +"}},
    {"two-c.g --compare -i ccd", {"Merging adds that", "LR(1) finds the error sooner"}},
    {"pointer.g --compare", {"FOLLOW adds that"}},
    {"precedence.g", {"from weak to strong: %left + %left *"}},
    {"precedence.g --steps", {"binds tighter", "groups to the left", "Precedence settled 4"}},
    {"seminar3.g --steps",
     {"FIRST₂(B · FOLLOW₂(S)) = {c} · {c$, $} = {cc, c$}", "ACTION[6, c] = r1",
      "The grammar is SLR(1): 11 states, no conflicts."}},
    {"pointer.g -m lalr1 --lalr propagate --steps", {"hands its lookaheads on"}},
    {"expr.g -i 'id + )'",
     {"The error is at terminal number 3, )", "could have come there: id, ("}},
    {"sum.g -m lr0 --notation two-stacks", {"accept beside a shift counts as a conflict"}},
    {"expr.g --transform left-recursion --steps -f text",
     {"E → E + T is left recursive", "E' → + T E'"}},
    {"seminar3.g --lang ro", {"Gramatica este SLR(1): 11 stări, fără conflicte."}},
};

TEST_EACH(a_report_says_what_matters, REPORTS) {
    const char *report = Shell_output("lrtutor %s", REPORTS[round].arguments);
    for (uint32_t i = 0; i < COUNT_OF(REPORTS[round].said) && REPORTS[round].said[i]; i++)
        EXPECT_HAS(report, REPORTS[round].said[i]);
}

TEST(a_search_that_finds_no_ambiguity_claims_nothing) {
    const char *report =
        Shell_output("echo 'S -> a S a | b S b | a' | lrtutor - -m lr1 --conflicts");
    EXPECT_HAS(report, "none found up to");
    EXPECT_LACKS(report, "unambiguous");
}

TEST(a_worksheet_gives_nothing_away) {
    const char *sheet = Shell_output("lrtutor expr.g --worksheet");
    EXPECT_HAS(sheet, "Is the grammar SLR(1)?");
    EXPECT_LACKS(sheet, "s5");
    EXPECT_LACKS(sheet, "acc");
    EXPECT_LACKS(Shell_output("lrtutor seminar3.g --worksheet"), "bb");
}

TEST(a_node_stands_over_the_middle_of_its_children) {
    EXPECT_TEXT(Shell_output("lrtutor seminar3.g -m ll2 -i abcc | tail -n 7"), "      S\n"
                                                                               "  ┌───┼───┐\n"
                                                                               "  a   A   c\n"
                                                                               "    ┌─┼─┐\n"
                                                                               "    b A c\n"
                                                                               "      │\n"
                                                                               "      λ\n");
}

TEST(ascii_output_is_ascii) {
    const char *text = Shell_output("lrtutor seminar3.g --steps --ascii; LC_ALL=C lrtutor two-c.g");
    EXPECT_HAS(text, "S -> a S B");
    for (; *text; text++)
        EXPECT((unsigned char)*text < 0x80);
}
