#include "support/screen.h"
#include "support/shell.h"

#include <string.h>

SCREEN_TEST(a_terminal_that_is_too_small_says_so_and_recovers) {
    Screen_open("seminar3.g --at 3:26");
    const char *before = SEE("q quit");
    Screen_resize(30, 8);
    SEE("The terminal is too small.");
    Screen_resize(150, 40);
    SEE(Text_repeat(arena, "─", 40));
    Screen_resize(80, 24);
    EXPECT_TEXT(SEE(before), before);
}

SCREEN_TEST(suspending_and_interrupting_leave_the_terminal_sound) {
    Screen_open("seminar3.g");
    Screen_keys("Right C-z");
    SEE("terminal sound");
    Screen_enter("fg");
    SEE("step 2/47");
    Screen_keys("Right");
    SEE("step 3/47");
    Screen_keys("C-c");
    SEE_NO("step 3/47");
    Screen_run("true");
    SEE("status 0, terminal sound");
}

/* The SIGCONT of a hang-up can stall the leak sanitizer's last check for ever. */
SCREEN_TEST(a_hang_up_ends_the_program_even_if_its_signal_never_comes) {
    Screen_run("LSAN_OPTIONS=detect_leaks=0 "
               "sh -c 'trap \"\" HUP; lrtutor seminar3.g; echo $? > ended'");
    SEE("step 1/47");
    Screen_tmux("kill-server");
    Shell_output("until test -s ended; do sleep 0.05; done");
    EXPECT(Text_equal(Shell_read("ended"), "0\n") || Text_equal(Shell_read("ended"), "129\n"));
}

static const char *const UNFIT[] = {"TERM=dumb", "TERM=", "TERM=no-such-terminal"};

TEST_WITH(without_a_fit_terminal_there_is_a_way_out, COUNT_OF(UNFIT), "tmux") {
    Screen_run(TEXT("%s lrtutor seminar3.g", UNFIT[round]));
    EXPECT_HAS(SEE("status 2, terminal sound"), "Set TERM to your terminal");
}

static const char *const PLAIN[] = {"LC_ALL=C lrtutor", "lrtutor --ascii"};

TEST_WITH(the_screen_can_be_ascii, COUNT_OF(PLAIN), "tmux") {
    Screen_run(TEXT("%s seminar3.g --at 3:26", PLAIN[round]));
    SEE("A -> . b A c");
    for (const char *text = SEE("q quit"); *text; text++)
        EXPECT((unsigned char)*text < 0x80);
}

static bool has_colour(void) {
    const char *screen = Screen_tmux("capture-pane -p -e");
    for (int colour = 0; colour <= 8; colour++)
        if (strstr(screen, TEXT("[3%d", colour)) || strstr(screen, TEXT(";3%d", colour)))
            return true;
    return false;
}

SCREEN_TEST(without_colour_the_marks_still_read) {
    Screen_run("NO_COLOR=1 lrtutor seminar3.g --at 3:26");
    SEE("▶A → . b A c");
    EXPECT(!has_colour());
    Screen_keys("T");
    SEE("Theme: dark");
    EXPECT(has_colour());
}

static void write_explosive_grammar(void) {
    Shell_output(
        "awk 'BEGIN { print \"S -> T S | T\"; for (i = 0; i < 400; i++) print \"T -> t\" i }'"
        " > g.g");
}

SCREEN_TEST(long_work_shows_its_progress_and_can_be_cancelled) {
    write_explosive_grammar();
    Screen_open("g.g -m lr0 --max-memory 8000");
    Screen_keys("m End Enter");
    SEE("Esc cancels");
    Screen_keys("Escape");
    SEE("LL(4) was cancelled");
    Screen_keys("Escape");
    SEE("[Grammar]");
}

SCREEN_TEST(a_refusal_leaves_the_lesson_open) {
    Screen_open("seminar3.g --max-states 12");
    Screen_keys("n");
    SEE("LR(1) is past the limit of 12 states");
    Screen_keys("Right");
    SEE("step 2/47");
}

SCREEN_TEST(the_mouse_picks_tabs_asks_why_and_scrolls) {
    Screen_open("expr.g -m lr1");
    Screen_click(LEFT_BUTTON, "Table");
    SEE("[Table]");
    Screen_keys("End");
    Screen_click(LEFT_BUTTON, "acc");
    SEE("Why ACTION[1, $] = acc?");
    Screen_keys("Escape");
    SEE_NO("Why");
    Screen_click(WHEEL_DOWN, "acc");
    SEE_NO("acc");
}

SCREEN_TEST(a_key_that_terminfo_does_not_know_is_no_command) {
    Screen_open("seminar3.g");
    Screen_tmux("send-keys -l '\033[4~'");
    SEE("step 47/47");
    Screen_tmux("send-keys -l '\033[1;9q'");
    Screen_keys("Left");
    SEE("step 46/47");
}
