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
    SEE("step 2/56");
    Screen_keys("Right");
    SEE("step 3/56");
    Screen_keys("C-c");
    SEE_NO("step 3/56");
    Screen_run("true");
    SEE("status 0, terminal sound");
}

static const char *const FATAL[] = {"SEGV", "BUS", "FPE", "ILL", "ABRT"};

TEST_WITH(a_fatal_signal_leaves_the_terminal_sound, COUNT_OF(FATAL), "tmux") {
    Screen_run("sh -c 'ulimit -c 0; echo $$ > pid; exec lrtutor seminar3.g'");
    SEE("step 1/56");
    Shell_output("kill -%s $(cat pid)", FATAL[round]);
    SEE("terminal sound");
    EXPECT_TEXT(Screen_tmux("display -p '#{alternate_on} #{cursor_flag} #{mouse_any_flag}'"),
                "0 1 0\n");
}

/* The ways to leave a grammar that has been typed: once it is open, and before. */
static const char *const LEAVING[] = {"Enter q", "Enter l q", "Escape", "C-c"};

TEST_WITH(a_typed_grammar_is_never_lost, COUNT_OF(LEAVING), "tmux") {
    Screen_open("expr.g");
    Screen_tmux("set-buffer 'S -> mine'");
    Screen_tmux("paste-buffer -p");
    SEE("My own grammar");
    Screen_keys(LEAVING[round]);
    SEE("What you typed is kept in");
    EXPECT_TEXT(Shell_output("cat .local/state/lrtutor/typed/*"), "S -> mine\n\n");
}

SCREEN_TEST(a_typed_grammar_that_cannot_be_stored_is_printed) {
    Screen_run("XDG_STATE_HOME=/dev/null lrtutor expr.g");
    SEE("q quit");
    Screen_tmux("set-buffer 'S -> mine'");
    Screen_tmux("paste-buffer -p");
    SEE("My own grammar");
    Screen_keys("Enter q");
    EXPECT_HAS(SEE("terminal sound"), "so here it is: S -> mine");
}

/* The SIGCONT of a hang-up can stall the leak sanitizer's last check for ever. */
SCREEN_TEST(a_hang_up_ends_the_program_even_if_its_signal_never_comes) {
    Screen_run("LSAN_OPTIONS=detect_leaks=0 "
               "sh -c 'trap \"\" HUP; lrtutor seminar3.g; echo $? > ended'");
    SEE("step 1/56");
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
    Screen_keys("m End Up Up Up Up Up Enter");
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
    SEE("step 2/56");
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
    SEE("step 56/56");
    Screen_tmux("send-keys -l '\033[1;9q'");
    Screen_keys("Left");
    SEE("step 55/56");
}

static void paste(const char *text) {
    Screen_tmux(TEXT("set-buffer -- %s \\; paste-buffer -p", Shell_quoted(text)));
}

SCREEN_TEST(pasted_rules_are_offered_as_a_grammar) {
    Screen_open("seminar3.g");
    paste("S -> s e S\nS -> q\n");
    SEE("S → s e S");
    Screen_keys("Enter");
    SEE("My grammar · SLR(1)");
    EXPECT_TEXT(Shell_output("ls"), "");
}

SCREEN_TEST(a_paste_of_several_lines_is_one_answer) {
    Screen_open("--practice --phase follow expr.g");
    paste("+\n)\n$\n");
    SEE("> +, ), $");
    Screen_keys("Enter");
    SEE("Right: {+, ), $}");
}

SCREEN_TEST(the_keypad_types_and_alt_moves_by_words) {
    Screen_open("seminar3.g");
    Screen_tmux("send-keys -l '\033q\033OZ\033]11;q\a/\033Oq \033Or\033bx\033b\033b\033fy'");
    SEE("Find: 1y x2");
    Screen_tmux("send-keys -l '\033OM'");
    SEE("No symbol, state or production matches");
}

SCREEN_TEST(direct_colours_are_given_by_red_green_and_blue) {
    Shell_write("direct", "direct|direct colours, RGB, colors#0x1000000, pairs#0x10000, "
                          "setaf=\\E[38;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%dm, "
                          "setab=\\E[49m, use=xterm,\n");
    Shell_output("tic -x -o .terminfo direct");
    Screen_run("TERM=direct lrtutor seminar3.g");
    SEE("q quit");
    EXPECT(strstr(Screen_tmux("capture-pane -p -e"), "38;2;215;175;135"));
}

static void write_editor(const char *name, const char *script) {
    Shell_output("mkdir -p bin");
    Shell_write(TEXT("bin/%s", name), TEXT("#!/bin/sh\n%s\n", script));
    Shell_output("chmod +x bin/*; echo 'S -> a S | b' > g.g");
}

SCREEN_TEST(an_edit_keeps_the_typed_sentences_and_finds_vi) {
    write_editor("vi", "echo 'S -> c' >> \"$1\"");
    Screen_run("program=$(command -v lrtutor); VISUAL= EDITOR= PATH=$PWD/bin $program g.g");
    SEE("q quit");
    Screen_keys("m Home Enter i a a b Enter End");
    SEE("a a b is accepted");
    Screen_keys("e");
    SEE("The sentence c is derived by the new grammar, but not by the old grammar.");
    SEE("Parse of a a b");
    Screen_keys("Home");
    SEE("S → c");
}

SCREEN_TEST(resuming_the_editor_does_not_draw_over_it) {
    write_editor("slow", "echo editing; read -r line; echo \"got $line\"; read -r line");
    Screen_run("EDITOR=bin/slow VISUAL= lrtutor g.g");
    SEE("q quit");
    Screen_keys("e");
    SEE("editing");
    Screen_keys("C-z");
    SEE("terminal sound");
    Screen_enter("fg");
    Screen_enter("more");
    EXPECT_LACKS(SEE("got more"), "q quit");
    Screen_keys("Enter");
    SEE("q quit");
}
