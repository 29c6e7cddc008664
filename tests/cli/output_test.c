#include "support/harness.h"
#include "support/shell.h"

TEST(the_output_never_replaces_the_input) {
    Shell_output("echo 'S -> a' > g.g; ln -s g.g link");
    EXPECT_HAS(Shell_refusal("lrtutor g.g -o link"), "would replace an input file");
    EXPECT_TEXT(Shell_read("g.g"), "S -> a\n");
}

TEST(a_full_disk_leaves_the_old_file_and_nothing_else) {
    Shell_write("out", "old");
    EXPECT_HAS(Shell_refusal("ulimit -f 1; lrtutor seminar3.g --steps -o out"), "cannot write");
    EXPECT_TEXT(Shell_read("out"), "old");
    EXPECT_TEXT(Shell_output("ls -A"), "out\n");
}

TEST(a_refusal_leaves_no_half_file) {
    Shell_refusal("lrtutor seminar3.g --max-states 12 -o out");
    EXPECT_TEXT(Shell_output("ls -A"), "");
}

TEST(a_failed_write_to_standard_output_is_an_error) {
    EXPECT_HAS(Shell_refusal("lrtutor expr.g > /dev/full"), "standard output: error: cannot write");
}

TEST(a_closed_pipe_ends_the_program_quietly) {
    EXPECT_TEXT(Shell_run("{ lrtutor expr.g -m lr4 --steps; echo $? > status; } | head -n 1").err,
                "");
    EXPECT_TEXT(Shell_read("status"), "2\n");
}
