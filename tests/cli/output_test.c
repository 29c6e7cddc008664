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

TEST(an_open_descriptor_is_written_where_it_stands) {
    Shell_write("log", "old\n");
    Shell_output(
        "ln -s /dev/fd/3 link; lrtutor sum.g -m lr0 --summary -o /dev/stdout >> log && lrtutor "
        "sum.g -m lr0 --summary -o link 3>> log");
    EXPECT_TEXT(Shell_output("cut -c1-3 log | uniq -c | tr -d ' '"), "1old\n2LR(\n");
}

TEST(links_and_modes_are_kept_as_by_the_shell) {
    Shell_output("seq 9999 > one; ln one two; chmod 640 one; ln -s new dangling");
    Shell_output(
        "lrtutor sum.g -o one && lrtutor sum.g -o dangling && cmp two new && test -h dangling");
    EXPECT_HAS(Shell_output("ls -l one"), "-rw-r-----");
}

TEST(marks_replace_earlier_marks_but_no_answer) {
    Shell_output("mkdir answers; lrtutor expr.g -o answers/a.csv; cp answers/a.csv answers/b.csv");
    EXPECT_HAS(Shell_refusal("lrtutor expr.g --check answers -o answers/b.csv"),
               "would replace an input file");
    for (int run = 0; run < 2; run++)
        Shell_output("lrtutor expr.g --check answers -o answers/marks.csv");
    EXPECT_TEXT(
        Shell_output("cmp answers/a.csv answers/b.csv && grep -c correct answers/marks.csv"),
        "2\n");
}

TEST(the_notation_of_an_exercise_is_an_input_too) {
    Shell_output("echo 'end #' > mine.txt; printf '%%%%notation mine.txt\\nS -> a\\n' > g.g");
    EXPECT_HAS(Shell_refusal("lrtutor g.g -o mine.txt"), "would replace an input file");
}

TEST_NEEDING(a_pdf_is_made_by_pdflatex, "pdflatex") {
    Shell_output("mkdir tmp; TMPDIR=$PWD/tmp lrtutor sum.g -o sum.pdf; rmdir tmp");
    EXPECT(Text_starts(Shell_read("sum.pdf"), "%PDF"));
}

TEST(an_ending_that_cannot_be_written_is_refused) {
    EXPECT_HAS(
        Shell_refusal("program=$(command -v lrtutor); PATH=/nowhere $program sum.g -o x.pdf"),
        "pdflatex, which is not installed");
    EXPECT_HAS(Shell_refusal("lrtutor sum.g -o x.html"), "does not write .html files");
    EXPECT_TEXT(Shell_output("ls -A"), "");
}

/* The pipe holds the program up, after it has set its handlers, until the signal has been sent. */
TEST(a_hang_up_that_is_ignored_does_not_end_the_writing) {
    Shell_output("mkfifo pipe; trap '' HUP; lrtutor expr.g -m lr4 --steps -o pipe & exec 3< pipe; "
                 "kill -HUP $!; cat <&3 > /dev/null; wait $!");
}
