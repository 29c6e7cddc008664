/* The answer form, and the sheet's file. */
#include "present/marking/sheet_text.h"
#include "support/answers.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"

static const char *const METHODS_WITH_FORMS[] = {
    "lr0",      "slr1",    "lalr1",     "lr1",      "lr2",    "ll1", "ll2",
    "full-ll2", "descent", "backtrack", "operator", "earley", "cyk"};

static void expect_score(const Lesson *lesson, const char *text, uint32_t score) {
    Marks marks = Answers_mark(lesson, text);
    EXPECT_NUMBER(Marks_score(&marks), score);
    EXPECT_NUMBER(Marks_score_at_most(&marks), score);
}

TEST_EACH(a_blank_form_scores_0_and_a_filled_one_100, METHODS_WITH_FORMS) {
    enum { SEEDS = 7 * ANSWERS_NOTATIONS, FEWEST_TRIED = 3 };
    uint32_t tried = 0;
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        Lesson *lesson = Answers_lesson(seed, METHODS_WITH_FORMS[round]);
        View v = View_make(arena, lesson, CHARSET_UNICODE);
        AnswerSheet sheet = AnswerSheet_blank(arena, &v);
        if (sheet.grids.count == 0)
            continue;
        expect_score(lesson, SheetText_markdown(&v, &sheet, NULL, true), 0);
        AnswerSheet_solve(&sheet, &v);
        const char *filled = SheetText_markdown(&v, &sheet, NULL, false);
        expect_score(lesson, filled, 100);
        AnswerSheet again = AnswerSheet_blank(arena, &v);
        FormFile form = FormFile_read(arena, filled, false);
        AnswerSheet_load(&again, &v, &form);
        EXPECT_TEXT(SheetText_markdown(&v, &again, NULL, false), filled);
        tried++;
    }
    EXPECT(tried >= FEWEST_TRIED);
}

#define ODD_GRAMMAR                                                                                \
    "S -> '=1+1' S '|' | '<b>' '\\\\' | '*' '1-2' '&amp;'\n%task slr1 parse '<b>' '\\\\'\n"

TEST(odd_names_stay_text_in_both_kinds_of_form) {
    Shell_write("g.g", ODD_GRAMMAR);
    Shell_output("lrtutor g.g --form --filled -o f.md && lrtutor g.g --form --filled -o f.xlsx");
    EXPECT_LACKS(Shell_read("f.md"), " <b>");
    EXPECT_HAS(Shell_output("lrtutor --exercise g.g --check f.md -f json"), "\"score\": 100");
    if (Shell_run("lrtutor --version | grep -q 'without office'").status != 0)
        EXPECT_HAS(Shell_output("lrtutor --exercise g.g --check f.xlsx -f json"), "\"score\": 100");
}

TEST(the_rows_of_a_form_may_be_sorted) {
    Shell_output("lrtutor expr.g --form --filled > f.md");
    Shell_output("awk '/^\\|/ { print | \"sort -r\"; next } { close(\"sort -r\"); print; fflush() "
                 "}' f.md > sorted.md");
    EXPECT(!Text_equal(Shell_read("f.md"), Shell_read("sorted.md")));
    EXPECT_HAS(Shell_output("lrtutor --exercise expr.g --check sorted.md -f json"),
               "\"score\": 100");
}

/* Each is a script for sed, which edits a filled form as a person might. */
static const struct {
    const char *edit;
    uint32_t score;
    uint32_t at_most;
} EDITS[] = {
    {"s/\\| (s[0-9]+|r[0-9]|acc) /| `\\1` /g", 100, 100},
    {"s/^\\| ([0-9]+|[ETF]) /| **\\1** /", 100, 100},
    {"s/yes  /*yes*/", 100, 100},
    {"s/\\|     /| \\&nbsp; /g", 100, 100},
    {"s/→/\\&rarr;/g", 100, 100},
    {"s/ E → • T / $E \\\\to \\\\cdot T$ /", 100, 100},
    {"s/\\\\//g", 100, 100},
    {"s/(• +\\|) +\\|/\\1 - |/", 100, 100},
    {"s/^### (.*)/**\\1**/", 100, 100},
    {"s/^### .*/& ###/", 100, 100},
    {"s/^\\| 3 .*T → F.*/&\\n|---|---|---|/", 100, 100},
    {"$ s/$/\\nThank you./", 100, 100},
    {"s/ \\(verdict.slr1\\)//", 92, 100},
    {"s/ \\(derivation.*//", 92, 100},
    {"s/yes +\\|/|\\n\\nYes, it is./", 92, 100},
    {"s/^\\| ([ETF]) +\\| \\(, id.*/FIRST(\\1) = {(, id}/", 92, 100},
    {"/^\\| [0-9]+ +\\| [EFT].? →/d; s/^> Give each item.*/![](a.png)/", 76, 100},
};

TEST_EACH(an_edited_form_is_read_right_or_is_unread, EDITS) {
    Shell_write("edit.sed", EDITS[round].edit);
    Shell_output("lrtutor expr.g --form --filled > f.md && sed -E -f edit.sed f.md > edited.md");
    EXPECT(!Text_equal(Shell_read("f.md"), Shell_read("edited.md")));
    Harness_trying(EDITS[round].edit);
    const char *json = Shell_run("lrtutor --exercise expr.g --check edited.md -f json").out;
    EXPECT_HAS(json, "\"mistakes\": []");
    EXPECT_HAS(json, TEXT("\"score\": %u,", EDITS[round].score));
    EXPECT_HAS(json, TEXT("\"score_at_most\": %u,", EDITS[round].at_most));
}

TEST(a_roster_gets_a_form_for_each_student) {
    Shell_write("r.csv", "id,name\n17,Ana\n18,Bo\n");
    Shell_output("lrtutor --generate slr1 --roster r.csv -o hw");
    EXPECT_HAS(Shell_read("hw/forms/18.md"), "lrtutor-sheet 1");
    EXPECT_HAS(Shell_run("lrtutor --exercise hw/18.g --check hw/forms/18.md -f json").out,
               "\"score\": 0");
}

TEST(a_form_may_lose_a_head_or_gain_one) {
    Shell_output("lrtutor expr.g --form --filled | sed -e '/^| Of /d' -e '/^| State | id/i | | "
                 "ACTION | | | | | | GOTO | | |' > f.md");
    EXPECT_HAS(Shell_output("lrtutor --exercise expr.g --check f.md -f json"), "\"score\": 100");
}
