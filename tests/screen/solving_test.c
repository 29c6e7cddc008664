/* The sheet, in a real terminal. */
#include "present/marking/answer_sheet.h"
#include "support/fixture.h"
#include "support/screen.h"
#include "support/shell.h"

#include <ctype.h>

/* Gives the text with 10 in front of each state's number, so that the numbers are the student's. */
static const char *renumbered(const char *text) {
    Buffer out = Buffer_make(Harness_arena());
    for (const char *at = text; *at; at++) {
        if (isdigit((unsigned char)*at) &&
            (at == text || (!isdigit((unsigned char)at[-1]) && at[-1] != 'r')))
            Buffer_add(&out, "10");
        Buffer_add_bytes(&out, at, 1);
    }
    return Buffer_text(&out);
}

static void paste_rows(const AnswerGrid *grid) {
    Strings lines = {0};
    FOR_EACH (const Strings, row, grid->rows)
        PUSH(Harness_arena(), lines, renumbered(Text_join(Harness_arena(), *row, "\t")));
    Shell_write("block", Text_join(Harness_arena(), lines, "\n"));
    Screen_keys("Left");
    Screen_tmux("load-buffer block \\; paste-buffer -p");
    SEE(TEXT("] %s", renumbered(grid->rows.at[0].at[0])));
}

/* Only the last column of a set or a trace is typed. */
static void type_rows(const AnswerGrid *grid, bool has_states) {
    FOR_EACH (const Strings, row, grid->rows) {
        bool slips = Text_equal(grid->tag, "follow.1") && Text_equal(row->at[0], "B");
        Screen_enter(slips ? "c" : (has_states ? renumbered(LAST(*row)) : LAST(*row)));
    }
}

static void fill(const AnswerGrid *grid, bool has_states) {
    if (grid->kind->is_optional)
        return;
    if (grid->row_kind == ROWS_FREE && has_states) {
        paste_rows(grid);
    } else if (grid->row_kind == ROWS_FREE) {
        FOR_EACH (const Strings, row, grid->rows) {
            Screen_keys("Left");
            Screen_tmux(
                TEXT("send-keys -l -- %s", Shell_quoted(Text_join(Harness_arena(), *row, "\t"))));
            Screen_keys("Tab");
        }
    } else {
        type_rows(grid, has_states && grid->row_kind == ROWS_NUMBERED);
    }
}

SCREEN_TEST(the_seminar_is_solved_with_own_numbers_and_one_slip) {
    Lesson *lesson = Fixture_open("seminar3.g");
    FOR_EACH (Task *const, task, lesson->tasks)
        Task_build(*task, lesson->catalog);
    View v = View_make(arena, lesson, CHARSET_UNICODE);
    AnswerSheet solution = AnswerSheet_blank(arena, &v);
    AnswerSheet_solve(&solution, &v);
    Screen_open("--solve seminar3.g --answer mine.md");
    for (uint32_t i = 0; i < solution.grids.count; i++) {
        const AnswerGrid *grid = &solution.grids.at[i];
        SEE(TEXT("part %u/%u", i + 1, solution.grids.count));
        fill(grid, !lesson->tasks.at[grid->task]->method->top_down);
        if (grid->row_kind != ROWS_NAMED)
            Screen_keys("NPage");
    }
    Screen_keys("C-t");
    SEE("Score: 99");
    Screen_keys("q");
    SEE("status 0, terminal sound");
    const char *marks = Shell_run("lrtutor --exercise seminar3.g --check mine.md").out;
    EXPECT_HAS(marks, "1 mistake");
    EXPECT_HAS(marks, "$ is missing from FOLLOW(B)");
    EXPECT_HAS(Shell_run("lrtutor --exercise seminar3.g --check mine.md -f json").out,
               "\"score\": 99");
}

static void await_file(const char *path, const char *text) {
    Shell_output("for i in $(seq 200); do grep -qsF %s %s && exit; sleep 0.05; done; false",
                 Shell_quoted(text), path);
}

SCREEN_TEST(work_is_there_after_a_kill) {
    Screen_run("sh -c 'echo $$ > pid; exec lrtutor --solve expr.g'");
    SEE("part 1/7");
    Screen_enter("( id");
    Screen_keys("i d");
    await_file("$(find . -name 'expr-*.md')", "| T   | id");
    Shell_output("kill -9 $(cat pid)");
    SEE("status 137");
    Screen_tmux("send-keys -R \\; send-keys -l 'stty sane; reset' \\; send-keys C-j");
    SEE_NO("status 137");
    Screen_open("--solve expr.g");
    EXPECT_HAS(SEE("part 1/7"), "E ( id");
    Screen_keys("Up");
    Screen_enter("id (");
    Screen_enter("id (");
    Screen_keys("PPage C-p");
    SEE("FIRST: all right.");
}

SCREEN_TEST(a_file_that_another_copy_has_written_is_left_alone) {
    Screen_open("--solve expr.g --answer a.md");
    Screen_enter("id");
    await_file("a.md", "| E   | id");
    Shell_output("sed -i.before 's/| E   | id/| E   | (/' a.md");
    Screen_keys("+");
    SEE("has been changed elsewhere");
    await_file("a-2.md", "| T   | +");
    EXPECT_HAS(Shell_read("a.md"), "| E | (");
}

SCREEN_TEST(work_that_cannot_be_saved_is_printed_at_the_end) {
    Shell_write("file", "");
    Screen_open("--solve expr.g --answer file/a.md");
    Screen_enter("id");
    SEE("Your work cannot be saved");
    Screen_keys("Escape");
    SEE("S sheet");
    Screen_keys("q");
    SEE("status 0");
    EXPECT_HAS(Shell_output("cat $(find . -path '*typed*' -type f)"), "| E | id");
}

SCREEN_TEST(a_changed_grammar_keeps_the_old_work) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_output("lrtutor g.g --form --filled -o a.md");
    Shell_write("g.g", "S -> a S | c\n");
    Screen_open("--solve g.g --answer a.md");
    SEE("The grammar has changed");
    EXPECT_HAS(Shell_read("a-old.md"), "S → • b");
}

SCREEN_TEST(cells_and_parts_are_picked_by_mouse) {
    Screen_open("--solve expr.g");
    Screen_click(LEFT_BUTTON, "Verdict");
    SEE("Is the grammar SLR(1)?");
    Screen_click(LEFT_BUTTON, "▶·");
    SEE("What goes into this cell?");
    Screen_click(LEFT_BUTTON, "yes");
    SEE("▶yes");
}

SCREEN_TEST(practice_has_a_row_filled_in_the_table) {
    Screen_open("--practice --phase table expr.g");
    Screen_keys("s 5 Right Right Right s 4 Right Right Right 1 Right 2 Right 3");
    EXPECT_HAS(SEE("▶3"), "s5 · · s4");
    Screen_keys("Enter");
    SEE("Right:");
    Screen_enter("+ s6, $ acc");
    SEE("Right: + s6");
}
