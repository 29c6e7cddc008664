#include "support/screen.h"
#include "support/shell.h"

SCREEN_TEST(why_follows_a_fact_back_and_returns) {
    Screen_open("seminar3.g --at 3:26");
    Screen_keys("w");
    SEE("Why [A → . b A c] ∈ I2?");
    Screen_keys("1");
    SEE("Why [S → a . A c] ∈ I2?");
    Screen_keys("Escape");
    SEE_NO("Why");
    SEE("step 26/76");
    Screen_keys("w 1 Enter");
    SEE("goto(I0, a). Move the dot");
    Screen_keys("b");
    SEE("step 26/76");
}

SCREEN_TEST(the_automaton_is_walked_and_prefixes_are_tried) {
    Screen_open("expr.g");
    Screen_keys("v Right");
    SEE("I0 ─E→ I1");
    Screen_keys("i");
    Screen_enter("E+T");
    SEE("E + T is a viable prefix");
    Screen_keys("d");
    SEE("[T → T • * F] because");
}

SCREEN_TEST(two_methods_stand_side_by_side) {
    Screen_open("two-c.g -m lr1 -i ccd");
    Screen_keys("d");
    SEE("Compare with which method?");
    Screen_keys("Home Down Down Enter Right");
    SEE("Merging adds that");
    Screen_keys("End");
    SEE("LR(1) finds the error sooner");
}

SCREEN_TEST(a_conflict_is_explained_replayed_and_mended) {
    Screen_open("pointer.g");
    Screen_keys("c Enter");
    SEE("FOLLOW is too coarse here");
    Screen_keys("1");
    SEE("Pick one:");
    Screen_keys("c Enter m Enter");
    SEE("· LALR(1) step");
    SEE("┌ I2");
}

SCREEN_TEST(the_classes_open_their_methods) {
    Screen_open("pointer.g");
    Screen_keys("k");
    SEE("LALR(1) yes 10 states");
    Screen_keys("Home Enter");
    SEE("· LL(1) step");
}

SCREEN_TEST(a_transformed_grammar_is_saved_and_explored) {
    Shell_write("g.g", "L -> L , x | x\n");
    Screen_open("g.g -m ll1");
    Screen_keys("t Down Down Down Enter Right");
    SEE("▶L → x L'");
    Screen_keys("s");
    SEE("Saved as g-left-recursion.g.");
    Screen_keys("Enter End");
    SEE("The grammar is LL(1)");
    EXPECT_HAS(Shell_read("g-left-recursion.g"), "L -> x L'");
    EXPECT_TEXT(Shell_read("g.g"), "L -> L , x | x\n");
}

SCREEN_TEST(a_task_is_saved_as_it_would_be_printed) {
    Screen_open("expr.g");
    Screen_keys("s Down Down Down Enter");
    SEE("Saved as expr-slr1.md.");
    EXPECT_TEXT(Shell_read("expr-slr1.md"), Shell_output("lrtutor expr.g -f markdown --steps"));
}

SCREEN_TEST(a_pane_zooms_to_the_whole_screen) {
    Screen_open("seminar3.g --at 3:26");
    Screen_keys("z");
    SEE_NO("┌ Grammar");
    SEE("▶A → . b A c");
    Screen_keys("z");
    SEE("┌ Grammar");
}

SCREEN_TEST(a_bundled_exercise_is_copied_before_it_is_edited) {
    Shell_write("editor", "cat addition >> \"$1\"\n");
    Shell_write("addition", "B -> d\n");
    Screen_run("VISUAL='sh editor' lrtutor seminar3.g");
    SEE("step 1/56");
    Screen_keys("Tab e");
    EXPECT_HAS(SEE("6 B → d"), "[FIRST₂]");
    EXPECT_HAS(Shell_read("seminar3.g"), "B -> d");
    Shell_write("addition", "%task none\n");
    Screen_keys("e");
    EXPECT_HAS(SEE("The last good grammar is kept."), "\"none\" is no method");
    SEE("6 B → d");
}

SCREEN_TEST(the_list_has_a_lecturers_exercises_first_and_other_tools_files_last) {
    Shell_output("mkdir course && touch parser.mly script.py");
    Shell_write("course/a.g", "%title Week 1\nS -> a\n");
    Screen_run("LRTUTOR_EXERCISES=course/a.g lrtutor");
    EXPECT_HAS(SEE("From your course"), "▶  Week 1");
    Screen_keys("End");
    EXPECT_LACKS(SEE("parser.mly"), "script.py");
}

SCREEN_TEST(a_file_name_is_never_read_as_shell_code) {
    Shell_write("editor", "echo 'S -> b' >> \"$1\"\n");
    Shell_write("a $(touch oops); b.g", "S -> a\n");
    Screen_run("EDITOR='sh editor' lrtutor a*.g");
    SEE("step 1/");
    Screen_keys("e");
    SEE("2 S → b");
    EXPECT_NUMBER(Shell_run("test -e oops").status, 1);
}

SCREEN_TEST(precedence_is_shown_with_what_it_settled) {
    Screen_open("precedence.g");
    SEE("│ %left *");
    Screen_keys("c Enter");
    SEE("Precedence. In ACTION[5, +]");
}
