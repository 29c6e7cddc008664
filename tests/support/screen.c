#include "support/screen.h"

#include "support/shell.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

enum { LOOKS_BEFORE_GIVING_UP = 1000, NANOSECONDS_BETWEEN_LOOKS = 10000000 };

const char *Screen_tmux(const char *command) {
    return Shell_output("tmux -u -S .tmux -f /dev/null %s", command);
}

static void start_server(void) {
    Shell_write(".profile", "PS1='ready> '\n"
                            "modes=$(stty -g)\n"
                            "report() {\n"
                            "    set -- $? changed\n"
                            "    test \"$(stty -g)\" != \"$modes\" || set -- $1 sound\n"
                            "    echo \"status $1, terminal $2\"\n"
                            "}\n");
    Screen_tmux("set -g status off \\; set -g default-terminal xterm \\; "
                "new-session -d -x 80 -y 24 env ENV=.profile sh -i");
    /* However the test ends, its server must. The program goes first, since a hang-up in the
     * middle of the leak sanitizer's last check leaves that spinning. */
    Screen_tmux(TEXT("if-shell -b 'while kill -0 %ld; do sleep 0.2; done' "
                     "'send-keys C-c; run-shell \"sleep 1\"; kill-server'",
                     (long)getpid()));
    SEE("ready>");
}

void Screen_run(const char *command) {
    if (access(".tmux", F_OK) != 0)
        start_server();
    Screen_enter("clear");
    SEE_NO("terminal sound");
    Screen_enter(TEXT("%s; report", command));
}

void Screen_open(const char *arguments) {
    Screen_run(TEXT("lrtutor %s", arguments));
    SEE("┘");
}

void Screen_keys(const char *keys) {
    Strings names = Text_split(Harness_arena(), keys, ' ');
    FOR_EACH (const char *, name, names) {
        Screen_tmux(TEXT("send-keys -- %s", Shell_quoted(*name)));
        /* A key that follows an escape at once is taken for one pressed with Alt. */
        if (Text_equal(*name, "Escape"))
            nanosleep(&(struct timespec){.tv_nsec = 30L * NANOSECONDS_BETWEEN_LOOKS}, NULL);
    }
}

void Screen_enter(const char *text) {
    Screen_tmux(TEXT("send-keys -l -- %s \\; send-keys Enter", Shell_quoted(text)));
}

void Screen_resize(uint32_t width, uint32_t height) {
    Screen_tmux(TEXT("resize-window -x %u -y %u", width, height));
}

const char *Screen_text(void) {
    return Screen_tmux("capture-pane -p");
}

const char *Screen_await(Here here, const char *text, bool is_there) {
    const char *screen = Screen_text();
    for (int look = 0; look < LOOKS_BEFORE_GIVING_UP && Harness_has(screen, text) != is_there;
         look++) {
        nanosleep(&(struct timespec){.tv_nsec = NANOSECONDS_BETWEEN_LOOKS}, NULL);
        screen = Screen_text();
    }
    Expect_part(here, screen, text, is_there);
    return screen;
}

void Screen_click(uint32_t button, const char *text) {
    Strings lines = Text_split(Harness_arena(), SEE(text), '\n');
    uint32_t y = 0;
    while (!strstr(lines.at[y], text))
        y++;
    uint32_t x = Text_width(lines.at[y]) - Text_width(strstr(lines.at[y], text));
    Screen_tmux(TEXT("send-keys -l '\033[<%u;%u;%uM'", button, x + 1, y + 1));
    if (button == LEFT_BUTTON)
        Screen_tmux(TEXT("send-keys -l '\033[<%u;%u;%um'", button, x + 1, y + 1));
}
