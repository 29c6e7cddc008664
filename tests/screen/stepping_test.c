#include "support/screen.h"
#include "support/shell.h"

#include <string.h>

SCREEN_TEST(a_clicker_walks_through_the_whole_seminar_and_back) {
    Screen_open("--exercise seminar3.g");
    const char *first = SEE("q quit");
    EXPECT_HAS(first, "Seminar 3 · task 1/3 · strong LL(2) step 1/56");
    Screen_tmux("send-keys -N 55 PageDown");
    SEE("The grammar is strong LL(2): 3 columns, no conflicts.");
    Screen_tmux("send-keys -N 78 Space");
    SEE("The grammar is LR(1): 17 states, no conflicts.");
    Screen_tmux("send-keys -N 76 Right");
    SEE("The grammar is SLR(1): 11 states, no conflicts.");
    Screen_tmux("send-keys -N 210 Left");
    EXPECT_TEXT(SEE(first), first);
    Screen_keys("q");
    SEE("status 0, terminal sound");
}

SCREEN_TEST(a_step_marks_what_is_new_and_what_it_follows_from) {
    Screen_open("seminar3.g --at 3:26");
    SEE("▷S → a . A c");
    SEE("▶A → . b A c");
    SEE("▷3 A → b A c");
    SEE("Closure. In [S → a . A c] the dot stands before A");
}

SCREEN_TEST(keys_move_by_groups_phases_and_tasks) {
    Screen_open("seminar3.g");
    Screen_keys("Tab Tab");
    SEE("[FOLLOW₂]");
    Screen_keys("]");
    SEE("End of pass 1.");
    Screen_keys("n n End BTab");
    SEE("task 3/3");
    SEE("[Table]");
    Screen_keys("N Home");
    SEE("LR(1) step 1/78");
    Screen_keys("g");
    Screen_enter("I6");
    SEE("┌ I6 = goto(I2, b)");
    Screen_keys("b");
    SEE("step 1/78");
    Screen_keys("?");
    SEE("go to a step or a state");
}

SCREEN_TEST(a_method_and_a_sentence_are_one_key_away) {
    Screen_open("expr.g");
    Screen_keys("m Down Down Enter");
    SEE("· LR(1) step");
    Screen_keys("i");
    Screen_enter("id+x");
    SEE("\"x\" is not a terminal");
    Screen_keys("BSpace Enter Right Right Right Right Right Right");
    SEE("The input ends too soon; what could have come there: id, (.");
}

SCREEN_TEST(at_a_conflict_each_action_can_be_tried) {
    Screen_open("ambiguous-sum.g");
    Screen_keys("End Left");
    SEE("Pick one:");
    Screen_keys("1");
    SEE("Shift.");
    Screen_keys("Left 2");
    SEE("Reduce.");
}

SCREEN_TEST(search_finds_a_production) {
    Screen_open("expr.g");
    Screen_keys("/");
    Screen_enter("( E )");
    SEE("▶5 F → ( E )");
}

SCREEN_TEST(autoplay_runs_to_the_end) {
    Screen_run("echo 'S -> a' | lrtutor - -m lr0");
    SEE("step 1/");
    Screen_keys("a + + + + +");
    SEE("The grammar is LR(0): 3 states");
}

SCREEN_TEST(the_picker_leads_to_a_first_step) {
    Shell_write("mine.g", "S -> my grammar\n");
    Screen_open("");
    Screen_keys("End");
    SEE("S → my grammar");
    Screen_keys("Home Enter");
    Screen_enter("S -> typed here");
    Screen_keys("Enter");
    SEE("Terminals: typed here");
}

SCREEN_TEST(romanian_reaches_the_screen) {
    Screen_open("--lang ro seminar3.g --at 3:26");
    SEE("Închidere. În [S → a . A c] punctul stă în fața lui A");
}
