/* One right table, handed in in many shapes. */
#include "support/harness.h"
#include "support/shell.h"

#define CSV ",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r2,\n4,,,r1,\n"

static const struct {
    const char *method;
    const char *table;
} RIGHT[] = {
    {"slr1", CSV},
    {"slr1", "\xEF\xBB\xBFMy table;;;;\r\n;ACTION;;;GOTO\r\nState;a;b;$;S\r\n0;S₂;S₃;-;1\r\n"
             "1;-;-;accept;-\r\n2;S₂;S₃;-;4\r\n3;-;-;R₂;-\r\n4;-;-;R₁;-\r\n"},
    {"slr1", "\tS\t$\tb\ta\nI0\tI7\terror\tshift 5\tshift 9\nI5\t\treduce 2\t\t\n"
             "I7\t\tacc\t\t\nI8\t\treduce 1\t\t\nI9\tI8\t\tshift 5\tshift 9\n"},
    {"slr1", "| | a | b | $ | S |\n|-|-|-|-|-|\n| 0 | s2 | s3 | | 1 |\n| 1 | | | acc | |\n"
             "| 2 | s2 | s3 | | 4 |\n| 3 | | | r2 | |\n| 4 | | | r1 | |\n"},
    {"slr1", "    a   b   $    S\n0   s2  s3       1\n1           acc\n2   s2  s3       4\n"
             "3           r2\n4           r1\n"},
    {"slr1", "a,b,State,$,S\ns2,s3,0.0,,1.0\n,,1.0,acc.,\ns2,s3,2.0,,4.0\n,,3.0,r2,\n,,4.0,r1,\n"},
    {"slr1", ",,,,,\n,State,a,b,EOF,S\n,A,sH,sG,,D\n,D,,,acc,\n,H,sH,sG,,E\n,G,,,r(S->b),\n,E,,,"
             "\"r,1\",\n"},
    {"slr1", "State a b $ S\n0 s2 s3 - 1\n1 - - acc -\n2 s2 s3 - 4\n3 - - r2 -\n4 - - r1 -\n"},
    {"slr1", ",a,b,$\n0,s2,s3,\n1,,,acc\n2,s2,s3,\n3,,,r2\n4,,,r1\n\nGOTO\n,S\n0,1\n2,4\n"},
    {"slr1", "Q,a,b,$,Q,S\n0,s2,s3,,0,1\n1,,,acc,1,\n2,s2,s3,,2,4\n3,,,r2,3,\n4,,,r1,4,\n"},
    {"lalr1", ";a;b;$;S\n0;s2,5;s3/6;;1\n1;;;acc;\n2,5;s2,5;s3/6;;4\n3/6;;;r2;\n4;;;r1;\n"},
    {"ll2", ",aa,ab,b,$$\nS,\"aS,1\",1,2,\n"},
    {"lr0", ",action,a,b,S\n0,shift,2,3,1\n1,acc,,,\n2,shift,2,3,4\n3,r2,,,\n4,r1,,,\n"},
    {"ll1", ",a,b,$\nS,S -> a S,S->b,\n"},
    {"ll1", ",S\na,\"(aS, 1)\"\nb,2\n"},
};

TEST_EACH(a_right_table_is_right_in_any_shape, RIGHT) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_write("answer", RIGHT[round].table);
    EXPECT_HAS(Shell_output("lrtutor g.g -m %s --check answer", RIGHT[round].method), "correct");
}

TEST(a_cell_may_hold_several_actions) {
    Shell_write("g.g", "S -> a S | a\n");
    Shell_write("one", ",a,$,S\n0,s2,,1\n1,,acc,\n2,s2/r2,r2,3\n3,r1,r1,\n");
    Shell_write("two", ";a;$;S\n0;s2;;1\n1;;acc;\n2;r2, s2;r2;3\n3;r1;r1;\n");
    Shell_write("three", ",a,$,S\n0,s2,,1\n1,,acc,\n2,\"s2\nr2\",r2,3\n3,r1,r1,\n");
    EXPECT_NUMBER(Shell_run("lrtutor g.g -m lr0 --check one --check two --check three").status, 0);
}

TEST(a_foreign_column_leaves_the_table_to_a_person) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_write("answer", ",a,b,z,$,S\n0,s2,s3,s1,,1\n");
    Ran ran = Shell_run("lrtutor g.g --check answer");
    EXPECT_NUMBER(ran.status, 1);
    EXPECT_HAS(ran.out, "score 0 to 100");
    EXPECT_HAS(ran.out, "the column \"z\"");
}

TEST(a_column_in_another_letter_case_is_taken_with_a_warning) {
    Shell_write("g.g", "S -> id\n");
    Shell_write("answer", ",Id,$,S\n0,s2,,1\n1,,acc,\n2,,r1,\n");
    Ran ran = Shell_run("lrtutor g.g --check answer");
    EXPECT_TEXT(ran.out, "answer: correct\n");
    EXPECT_HAS(ran.err, "the column \"Id\" is taken for id");
}

static const char *const PRINTED[] = {"text", "markdown", "csv"};

TEST_EACH(a_blank_table_reads_back_as_all_missing, PRINTED) {
    Ran ran = Shell_run("lrtutor expr.g --blank -f %s > answer; lrtutor expr.g --check answer",
                        PRINTED[round]);
    EXPECT_TEXT(ran.err, "");
    EXPECT_NUMBER(ran.status, 1);
}

TEST(a_guessed_code_page_is_warned_of_where_it_touches_a_cell) {
    Shell_write("g.g", "S -> a S | ε\n");
    Shell_write("answer", ",a,$\nS,1,S -> \xE5\n");
    EXPECT_HAS(Shell_run("lrtutor g.g -m ll1 --check answer").err,
               "answer:2:5: warning: the encoding");
    Shell_output("lrtutor g.g -m ll1 --check answer --encoding WINDOWS-1253");
}

TEST(a_long_file_name_keeps_its_result_on_its_line) {
    const char *name = Text_repeat(arena, "name ", 20);
    Shell_write("g.g", "S -> a S | b\n");
    Shell_write(name, CSV);
    EXPECT_TEXT(Shell_output("lrtutor g.g --check name*"), TEXT("%s: correct\n", name));
}

TEST(an_empty_right_side_is_spelt_as_in_a_grammar) {
    Shell_write("g.g", "S -> a S b | ε\n");
    Shell_write("answer", ",a,b,$\nS,1,S → ∈,S →\n");
    EXPECT_HAS(Shell_output("lrtutor g.g -m ll1 --check answer"), "correct");
}
