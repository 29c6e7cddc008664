/* A made-up class, from the list that a course's system exports to the file that it takes back. */
#include "base/new_file.h"
#include "export/stored_zip.h"
#include "support/harness.h"
#include "support/shell.h"

/* Each student's ID is the other's number as a participant. */
#define MOODLE                                                                                     \
    "\xEF\xBB\xBFIdentifier,\"Full name\",\"ID number\",Status,Grade,\"Maximum Grade\",\"Grade "   \
    "can be changed\",\"Last modified (grade)\",\"Feedback comments\"\r\n"                         \
    "\"Participant 101\",\"Student A\",102,Submitted,,20.00,Yes,-,\r\n"                            \
    "\"Participant 102\",\"Student B\",101,Submitted,,20.00,Yes,-,\r\n"                            \
    "\"Participant 103\",\"Student_Ç\",7,\"No submission\",,20.00,Yes,-,\r\n"

#define CANVAS                                                                                     \
    "Student;ID;SIS User ID;SIS Login ID;Section;Scanning (47);Parsing (48);Current Score\n"       \
    "    Points Possible;;;;;10,00;5,00;(read only)\n"                                             \
    "\"A, Student\";501;502;sa;Lab;9,00;;90\n"                                                     \
    "\"B, Student\";502;501;sb;Lab;7,00;;70\n"

#define BLACKBOARD                                                                                 \
    "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\t\"Total [Total Pts: up to 9 "    \
    "Score] |1\"\t\"Week 3 [Total Pts: 9 Score] |2\"\r\n"                                          \
    "\"Ä\"\t\"Student\"\t\"s_a\"\t\"1\"\t\"\"\t\"Needs Grading\"\r\n"                             \
    "\"B\"\t\"Student\"\t\"a\"\t\"2\"\t\"\"\t\"Needs Grading\"\r\n"

static void add(ZipMembers *members, const char *name, const char *text) {
    PUSH(Harness_arena(), *members, {name, {text, strlen(text)}});
}

static void write_zip(const char *path, ZipMembers members) {
    FILE *out = fopen(path, "w");
    EXPECT(out);
    StoredZip_write(Harness_arena(), out, members);
    fclose(out);
}

static const char *solved(const char *id) {
    return Shell_output("lrtutor hw/%s.g --form --filled", id);
}

TEST(a_moodle_class_gets_its_own_marks_and_feedback) {
    Shell_write("book.csv", MOODLE);
    Shell_output("lrtutor --generate slr1 --roster book.csv -o hw");
    EXPECT_HAS(Shell_read("hw/sheets/102.txt"), "Name: Student A (102)");
    Shell_output("grep -qa 'Student Ç_103_assignsubmission_file_/form.xlsx' hw/for-moodle.zip");
    ZipMembers members = {0};
    add(&members, "Student A_101_assignsubmission_file/101.md", solved("102"));
    add(&members, "Student B_102_assignsubmission_file/a.md", Shell_read("hw/forms/101.md"));
    add(&members, "Student D_104_assignsubmission_file/7.md", solved("7"));
    write_zip("week 101.zip", members);

    const char *report =
        Shell_run("lrtutor hw --check 'week 101.zip' --gradebook book.csv -o out.csv").out;
    EXPECT_HAS(Shell_read("out.csv"),
               "\"Student A\",102,Submitted,20.00,20.00,Yes,-,\"lrtutor: "
               "correct\"\r\n\"Participant 102\",\"Student B\",101,Submitted,0.00,");
    EXPECT_HAS(Shell_read("out.csv"), "\"No submission\",,20.00,Yes,-,\r\n");
    EXPECT(Text_starts(Shell_read("out.csv"), "\xEF\xBB\xBFIdentifier,"));
    EXPECT_HAS(report, "No answer from: Student_Ç (7).");
    EXPECT_HAS(report, "Student D_104_assignsubmission_file: this name does not tell for certain");
    Shell_output("grep -qa 'Student A_101_assignsubmission_file_/feedback.txt102: correct' "
                 "out-feedback.zip");
    EXPECT_HAS(Shell_run("lrtutor hw --check 'week 101.zip' -f csv").out, ",correct,0,");
}

TEST(a_participants_number_is_never_taken_for_an_id) {
    Shell_write("r.csv", "id\n101\n102\n");
    Shell_output("lrtutor expr.g --roster r.csv -o hw && mkdir -p in/A_101_assignsubmission_file");
    Shell_write("in/A_101_assignsubmission_file/a.md", solved("101"));
    const char *book = Shell_run("lrtutor hw --check in -f csv").out;
    EXPECT_HAS(book, ",missing,,,nothing was handed in,101,");
    EXPECT_HAS(book, "in/A_101_assignsubmission_file,unknown,");
}

TEST(a_canvas_class_has_one_answer_in_two_files_and_keeps_marks_by_hand) {
    Shell_write("book.csv", CANVAS);
    Shell_output("lrtutor expr.g --roster book.csv -o hw && mkdir in");
    Shell_output("lrtutor expr.g --only first > in/astudent_501_502_a.txt && lrtutor expr.g --only "
                 "table > in/astudent_501_9_b.txt");
    Shell_write("in/bstudent_LATE_502_501_a.md", solved("502"));
    EXPECT_HAS(Shell_refusal("lrtutor hw --check in --gradebook book.csv -o out.csv"),
               "Pick one with --column: Scanning (47); Parsing (48).");
    const char *command = "lrtutor hw --check in --gradebook book.csv --column pars -o out.csv";
    Shell_run("%s", command);
    EXPECT_HAS(Shell_read("out.csv"),
               "sa;Lab;9,00;5,00;90\n\"B, Student\";502;501;sb;Lab;7,00;5,00;70");

    Shell_output("sed -i.old 's/9,00;5,00/9,00;4,5/' out.csv && cp hw/forms/502.md "
                 "in/bstudent_LATE_502_501_a.md");
    EXPECT_HAS(Shell_run("%s", command).out, "Set by hand, and left as they are: 501 (4,5).");
    EXPECT_HAS(Shell_read("out.csv"), "9,00;4,5;90\n\"B, Student\";502;501;sb;Lab;7,00;0,00;70");
}

TEST(a_blackboard_class_is_marked_on_its_latest_attempts) {
    Shell_write("plain", "\xEF\xBB\xBF" BLACKBOARD);
    Shell_output("iconv -f UTF-8 -t UTF-16LE plain > book.xls && lrtutor --generate ll1 --roster "
                 "book.xls -o hw");
    ZipMembers members = {0};
    add(&members, "Week_3_s_a_attempt_2026-11-02-09-00-00.txt", "Name: Student\n");
    add(&members, "Week_3_s_a_attempt_2026-11-02-09-00-00_a.md", solved("s_a"));
    add(&members, "Week_3_s_a_attempt_2026-11-01-09-00-00_a.md", Shell_read("hw/forms/s_a.md"));
    add(&members, "Week_3_a_attempt_2026-11-01-09-00-00_a.md", solved("a"));
    add(&members, "Week_3_a_attempt_2026-11-03-09-00-00_a.md", Shell_read("hw/forms/a.md"));
    write_zip("in.zip", members);
    Shell_run("lrtutor hw --check in.zip --gradebook book.xls -o out.xls");
    const char *book = Shell_output("iconv -f UTF-16 -t UTF-8 out.xls");
    EXPECT_HAS(book, "\"Ä\"\t\"Student\"\t\"s_a\"\t\"1\"\t\"\"\t\"9."
                     "00\"\r\n\"B\"\t\"Student\"\t\"a\"\t\"2\"\t\"\"\t\"0.00\"");
    EXPECT_HAS(Shell_read("out-feedback/s_a.txt"), "s_a: correct");
}

TEST(the_names_in_an_archive_never_become_paths) {
    ZipMembers members = {0};
    add(&members, "../../escaped.md", "FIRST(E) = {id}\n");
    add(&members, "/tmp/\033[31m=1+1", "FIRST(E) = {id}\n");
    write_zip("in.zip", members);
    Shell_output("mkdir -p a/b");
    const char *out =
        Shell_run("cd a/b && lrtutor expr.g --check ../../in.zip --feedback pages").out;
    EXPECT_LACKS(out, "\033");
    EXPECT_TEXT(Shell_output("find a -type f | sort"), "a/b/pages/answer.txt\na/b/pages/tmp.txt\n");
}

TEST(an_archive_past_a_limit_is_refused) {
    ZipMembers members = {0};
    while (members.count <= 20000)
        add(&members, TEXT("%u.txt", members.count), "");
    write_zip("in.zip", members);
    EXPECT_HAS(Shell_refusal("lrtutor expr.g --check in.zip"), "limit of 20,000 entries");
    Shell_write("bad.zip", "PK nothing");
    EXPECT_HAS(Shell_refusal("lrtutor expr.g --check bad.zip"), "it is damaged");
}

TEST(an_autograder_gets_points_for_each_part) {
    Shell_output("mkdir in && lrtutor expr.g --only table > in/b.txt");
    Shell_write("in/a.txt", "FIRST(E) = {(, id}\nFIRST(T) = {(, id}\nFIRST(F) = {id}\n");
    const char *out = Shell_run("lrtutor expr.g --check in -f gradescope").out;
    EXPECT_HAS(
        out,
        "{\"name\": \"Table\", \"score\": 66.67, \"max_score\": 66.67, \"status\": \"passed\"");
    EXPECT_HAS(
        out,
        "\"max_score\": 16.67, \"status\": \"failed\", \"output\": \"( is missing from FIRST(F)");
}

TEST(a_worksheet_asks_for_each_part_once_and_shows_its_points) {
    const char *sheet = Shell_output("lrtutor expr.g -m slr1 -m lr0 -m ll1 --worksheet");
    EXPECT_TEXT(
        Shell_output(
            "lrtutor expr.g -m slr1 -m lr0 -m ll1 --worksheet | grep -c '^Item sets\\|  FOLLOW'"),
        "2\n");
    EXPECT_HAS(sheet, "Points. FIRST: 2; FOLLOW: 2; Item sets: 6; Table: 4; Verdict: 1.");
}

TEST_NEEDING(slides_have_no_small_type_and_none_is_too_full, "pdflatex") {
    const char *slides = Shell_output("lrtutor seminar3.g -f beamer --by-group | tee s.tex");
    EXPECT_LACKS(slides, "\\scalebox");
    EXPECT_LACKS(slides, "\\resizebox*");
    EXPECT_LACKS(slides, "triangleright");
    EXPECT_LACKS(Shell_output("pdflatex -interaction=nonstopmode s.tex"), "Overfull");
    EXPECT_LACKS(Shell_output("grep -o '/cm[a-z]*[0-9]*.pfb' s.log | grep -v 10; true"), "pfb");
}
