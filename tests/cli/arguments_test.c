#include "support/harness.h"
#include "support/shell.h"

static const struct {
    const char *arguments;
    const char *said;
} BAD[] = {
    {"expr.g --metod lr1", "Did you mean --method?"},
    {"expr.g -m", "something must follow -m"},
    {"expr.g -m lr5", "past the limit of k = 4"},
    {"expr.g -f pdf", "\"pdf\" is no value for --format"},
    {"expr.g sum.g", "more than one file"},
    {"nowhere.g", "there is no such file"},
    {"--exercise", "no grammar file is named"},
    {"expr.g --notation none", "there is no notation"},
    {"expr.g --set ned=x", "a notation has no key"},
    {"expr.g --seed 1", "--seed needs --generate"},
    {"expr.g --summary -f dot", "cannot be printed in the format dot"},
    {"expr.g --compare", "needs two different methods"},
    {"two-trees.g --check x", "cannot be marked"},
    {"seminar3.g --at 4:1", "there is no task 4"},
    {"--generate lr2", "no exercises are made for LR(2)"},
};

TEST_EACH(bad_usage_ends_with_status_2_and_says_why, BAD) {
    EXPECT_HAS(Shell_refusal("lrtutor %s", BAD[round].arguments), BAD[round].said);
}

TEST(methods_replace_the_tasks_of_the_file) {
    EXPECT_TEXT(
        Shell_output("lrtutor seminar3.g --summary -m LALR -m ll1 | sed 's/[0-9]* steps/N/'"),
        "LALR(1): 11 states, 0 conflicts, N\nLL(1): 3 rows, 1 conflict, N\n");
}

TEST(standard_input_is_read_and_slr_is_the_default) {
    EXPECT_HAS(Shell_output("echo 'S -> a' | lrtutor -"), "The grammar is SLR(1): 3 states");
}

TEST(the_bundled_exercises_are_listed) {
    EXPECT_HAS(Shell_output("lrtutor --list"), "seminar3.g Seminar 3");
    EXPECT_TEXT(Shell_output("lrtutor --version"), "lrtutor " PACKAGE_VERSION "\n");
}
