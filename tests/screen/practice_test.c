#include "support/screen.h"
#include "support/shell.h"

static void answer(const char *question, const char *text, const char *feedback) {
    SEE(question);
    Screen_enter(text);
    SEE(feedback);
    Screen_keys("Enter");
}

/* The line comes back after the first miss, and is sent again as it is. */
static void miss_twice(const char *question, const char *text, const char *feedback) {
    answer(question, text, "Try again.");
    SEE(feedback);
    Screen_keys("Enter");
}

SCREEN_TEST(the_seminar_is_practised_left_half_way_and_resumed) {
    Screen_open("--practice seminar3.g");
    EXPECT_LACKS(SEE("What is FIRST₂(S)?"), "aa");
    Screen_enter("aa, zz");
    SEE("That cannot be read, and does not count.");
    Screen_keys("C-u");
    answer("What is FIRST₂(S)?", "{ac, ab, aa}", "Right:");
    miss_twice("What is FIRST₂(A)?", "bb, bc", "Missing: {λ}.");
    SEE("What is FIRST₂(B)?");
    Screen_keys("Tab");
    SEE("The rule.");
    answer("What is FIRST₂(B)?", "c", "Right:");
    miss_twice("What is FOLLOW₂(S)?", "cc, c$, $, eps", "the empty string is never in it");
    SEE("What is FOLLOW₂(A)?");
    Screen_keys("Escape");
    SEE("←→ step");
    Screen_keys("q");
    SEE("status 0");
    EXPECT_HAS(Shell_output("lrtutor --progress"), "Seminar 3 strong LL(2) 1 1 2 0");

    Screen_open("--practice seminar3.g");
    answer("What is FOLLOW₂(A)?", "cc c$", "Right:");
    Screen_keys("C-n C-t");
    SEE("Missed: 3.");
    Screen_keys("r");
    SEE("What is FIRST₂(A)?");
}

SCREEN_TEST(one_phase_is_practised_and_ends_with_the_score) {
    Screen_open("--practice --phase follow -m slr1 seminar3.g");
    miss_twice("What is FOLLOW(S)?", "c", "forgotten the end marker");
    answer("What is FOLLOW(A)?", "c", "Right:");
    answer("What is FOLLOW(B)?", "$ c", "Right:");
    SEE("FOLLOW sets 2 0 1");
}

SCREEN_TEST(a_home_that_cannot_be_written_gives_one_warning) {
    Shell_write("file", "");
    Screen_run("XDG_STATE_HOME=$HOME/file lrtutor --practice -m slr1 seminar3.g");
    SEE("Progress is not saved");
    answer(">", "a", "Right:");
    SEE("What is FIRST(A)?");
    Screen_enter("b eps");
    EXPECT_LACKS(SEE("Right:"), "Progress is not saved");
}

SCREEN_TEST(a_question_about_a_parse_shows_the_cell_that_it_needs) {
    Screen_open("--practice --phase parse expr.g");
    miss_twice("next move", "r1", "Look at ACTION[0, id].");
    Screen_enter("r6");
    EXPECT_HAS(SEE("Which state is on top"), "s5 s4 │ 1 2 3");
}
