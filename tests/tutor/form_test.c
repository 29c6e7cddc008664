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

TEST(a_roster_gets_a_form_for_each_student) {
    Shell_write("r.csv", "id,name\n17,Ana\n18,Bo\n");
    Shell_output("lrtutor --generate slr1 --roster r.csv -o hw");
    EXPECT_HAS(Shell_read("hw/forms/18.md"), "lrtutor-sheet 1");
    EXPECT_HAS(Shell_run("lrtutor --exercise hw/18.g --check hw/forms/18.md -f json").out,
               "\"score\": 0");
}
