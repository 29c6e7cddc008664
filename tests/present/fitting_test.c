/* A scene is whole, and only its fitting knows a size. */
#include "present/fitting.h"
#include "present/show.h"
#include "support/fixture.h"
#include "support/harness.h"

TEST(a_line_is_cut_where_it_allows_that) {
    View view = View_make(arena, NULL, CHARSET_UNICODE);
    const View *v = &view;
    Line stack = Line_tail(
        v, CAT(v, Show_text(v, "0 a 2"), Show_text(v, " b 3"), Show_text(v, " c 4")), NONE);
    Line line = CAT(v, Show_text(v, "("), stack, Show_text(v, ", "),
                    Line_head(v, Show_text(v, "x y z w v u $"), NONE), Show_text(v, ")"));
    EXPECT_TEXT(Line_text(arena, Line_cut(v, line, 30)), "(0 a 2 b 3 c 4, x y z w v u $)");
    EXPECT_TEXT(Line_text(arena, Line_cut(v, line, 22)), "(… b 3 c 4, x y z w …)");
    EXPECT_TEXT(Line_text(arena, Line_cut(v, Show_text(v, "not to be cut"), 5)), "not to be cut");
}

static Scene last_move(Arena *arena, const char *sentence) {
    Lesson *lesson = Fixture_lesson(EXPRESSIONS);
    const Task *task = Fixture_task(lesson, "slr1", sentence);
    View v = View_at(View_on_screen(View_make(arena, lesson, CHARSET_UNICODE)), task,
                     Task_step_count(task) - 3);
    return Scene_of_step(&v);
}

TEST(a_small_screen_gets_an_excerpt_of_the_table_and_a_large_one_all_of_it) {
    EXPECT_NUMBER(last_move(arena, "id").columns[0].lower->row_count, 12);
    EXPECT(
        Fitting_scene(last_move(arena, "id"), (Size){80, 24}, false).columns[0].lower->row_count <=
        3);
    Scene large = Fitting_scene(last_move(arena, "id"), (Size){160, 50}, false);
    EXPECT_NUMBER(large.columns[0].lower->row_count, 12);
    EXPECT(large.columns[2].upper);
}

TEST(a_long_trace_is_cut_to_its_room) {
    const Sheet *whole =
        last_move(arena, "id + id + id + id + id + id + id + id + id").columns[0].upper;
    EXPECT(Sheet_width(whole, whole->widths) > 60);
    const Sheet *cut = Fitting_sheet(
        last_move(arena, "id + id + id + id + id + id + id + id + id").columns[0].upper, 50);
    EXPECT_NUMBER(Sheet_width(cut, cut->widths), 50);
    EXPECT(Line_width(Sheet_row(cut, arena, 0)[1]) <= cut->widths[1]);
}
