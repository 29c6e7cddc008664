#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"

static const struct {
    const char *arguments;
    const char *printed;
} LOOKS[] = {
    {"two-c.g", "C → d •, c/d"},
    {"pointer.g", "L → a .; = | #"},
    {"pointer.g", "shift 5"},
    {"pointer.g", "⊢ (0*4a5, =a#, λ)"},
    {"seminar3.g", "ac (aAc, 2)"},
    {"seminar3.g", "⊢ (bcc$, Ac$, 2)"},
    {"two-stacks.g", "s2 = goto(s0, a)"},
    {"two-stacks.g", "$ 0 a 2"},
    {"sum.g", "1 E' → E 2 E → E + T"},
    {"seminar3.g --notation dragon", "A → ε"},
    {"expr.g --set dot=· --set state=q", "q5 = goto(q0, id) F → id ·"},
};

TEST_EACH(each_course_is_followed, LOOKS) {
    EXPECT_HAS(Shell_output("lrtutor %s", LOOKS[round].arguments), LOOKS[round].printed);
}

TEST(a_lecturer_can_write_a_notation) {
    Shell_write("ours", "# Our course\nend ⊣\nactions long\n");
    EXPECT_HAS(Shell_output("lrtutor expr.g --notation ours"), "{+, ), ⊣}");
    Shell_write("ours", "end ⊣\nactions huge\n");
    EXPECT_HAS(Shell_refusal("lrtutor expr.g --notation ours"), "ours:2:9: error");
}

TEST(the_end_marker_is_a_sign_that_the_grammar_leaves_free) {
    const Notation *notation = &Fixture_lesson("S -> '$' S '#' | a\n")->notation;
    EXPECT(!Text_equal(notation->end, "$") && !Text_equal(notation->end, "#"));
}

TEST(json_is_the_same_in_every_notation_and_language) {
    EXPECT_TEXT(Shell_output("lrtutor sum.g -f json --notation two-stacks --lang ro"),
                Shell_output("lrtutor sum.g -f json --notation dragon"));
}
