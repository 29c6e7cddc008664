#include "tui/terminal.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <term.h>
#include <unistd.h>

enum { ESCAPE_DELAY = 25, MOST_TYPED_AHEAD = 64, LONGEST_WAIT = 500 };

/* There is one terminal, and signal handlers must reach it. */
static struct {
    SCREEN *screen;
    FILE *keyboard;
    Key typed_ahead[MOST_TYPED_AHEAD];
    uint32_t typed_count;
} terminal;

static volatile sig_atomic_t ending_signal;

static void note_signal(int number) {
    ending_signal = number;
}

static void handle_signals(void (*from_keyboard)(int)) {
    struct sigaction action = {.sa_handler = note_signal};
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    action.sa_handler = from_keyboard;
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGQUIT, &action, NULL);
}

/* Terminals disagree on Home and End, and TERM often names another than the one in use. */
static void learn_home_and_end(void) {
    static const struct {
        const char *sequence;
        int code;
    } SPELLINGS[] = {{"\033[1~", KEY_HOME}, {"\033[7~", KEY_HOME}, {"\033[H", KEY_HOME},
                     {"\033OH", KEY_HOME},  {"\033[4~", KEY_END},  {"\033[8~", KEY_END},
                     {"\033[F", KEY_END},   {"\033OF", KEY_END}};
    for (uint32_t i = 0; i < COUNT_OF(SPELLINGS); i++)
        if (key_defined(SPELLINGS[i].sequence) == 0)
            define_key(SPELLINGS[i].sequence, SPELLINGS[i].code);
}

/* Asked before newterm, which leaks memory if it fails. */
static bool can_place_cursor(void) {
    int error = 0;
    if (setupterm(NULL, STDOUT_FILENO, &error) == ERR)
        return false;
    bool can = tigetstr("cup") != NULL;
    del_curterm(cur_term);
    return can;
}

const char *Terminal_open(void) {
    const char *name = getenv("TERM");
    if (!name || !*name)
        return _("TERM is not set, so there is no screen to draw on");
    terminal.keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (!terminal.keyboard)
        return _("there is no terminal to read keys from");
    handle_signals(note_signal);
    terminal.screen = can_place_cursor() ? newterm(NULL, stdout, terminal.keyboard) : NULL;
    if (!terminal.screen) {
        Terminal_close();
        return _("the terminal that TERM names is unknown, or cannot place its cursor");
    }
    cbreak();
    noecho();
    keypad(stdscr, true);
    learn_home_and_end();
    set_escdelay(ESCAPE_DELAY);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    mouseinterval(0);
    return NULL;
}

void Terminal_close(void) {
    if (terminal.screen) {
        endwin();
        delscreen(terminal.screen);
    }
    if (terminal.keyboard && terminal.keyboard != stdin)
        fclose(terminal.keyboard);
    terminal.screen = NULL;
    terminal.keyboard = NULL;
}

static bool has_hung_up(void) {
    struct pollfd keyboard = {.fd = fileno(terminal.keyboard)};
    return poll(&keyboard, 1, 0) > 0 || !isatty(keyboard.fd);
}

/* After an escape: passes over the rest of a key that curses does not know, whose characters
 * would else be taken for commands. False if the escape stands alone. */
static bool skip_unknown_key(void) {
    timeout(0);
    int next = getch();
    if (next != '[') {
        if (next != ERR)
            ungetch(next);
        return false;
    }
    do
        next = getch();
    while (next >= ' ' && next < '@');
    return true;
}

static Key read_key(int milliseconds) {
    wint_t code = 0;
    timeout(milliseconds);
    int kind = ending_signal ? ERR : get_wch(&code);
    if (kind == ERR)
        return ending_signal || has_hung_up() ? GONE : NO_KEY;
    if (kind == KEY_CODE_YES)
        return code == KEY_ENTER ? ENTER : SPECIAL(code);
    if (code == ESCAPE && skip_unknown_key())
        return SPECIAL(KEY_REFRESH);
    if (code == 0x7F || code == '\b')
        return SPECIAL(KEY_BACKSPACE);
    return code == '\r' ? ENTER : code;
}

/* A signal can come just before the wait begins, so no wait is for ever. */
Key Terminal_key(int milliseconds) {
    if (terminal.typed_count > 0) {
        Key key = terminal.typed_ahead[0];
        memmove(terminal.typed_ahead, terminal.typed_ahead + 1,
                --terminal.typed_count * sizeof(Key));
        return key;
    }
    Key key = NO_KEY;
    do
        key = read_key(milliseconds < 0 ? LONGEST_WAIT : milliseconds);
    while (key == NO_KEY && milliseconds < 0);
    return key;
}

bool Terminal_wants_to_cancel(void) {
    for (Key key = terminal.screen ? read_key(0) : NO_KEY; key != NO_KEY; key = read_key(0)) {
        if (key == ESCAPE || key == GONE)
            return true;
        if (terminal.typed_count < MOST_TYPED_AHEAD)
            terminal.typed_ahead[terminal.typed_count++] = key;
    }
    return false;
}

int Terminal_run(char *const arguments[]) {
    if (!terminal.screen)
        return -1;
    endwin();
    handle_signals(SIG_IGN);
    pid_t child = fork();
    if (child == 0) {
        signal(SIGINT, SIG_DFL);
        signal(SIGQUIT, SIG_DFL);
        signal(SIGPIPE, SIG_DFL);
        dup2(fileno(terminal.keyboard), STDIN_FILENO);
        execv(arguments[0], arguments);
        _exit(127);
    }
    int status = -1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR && !ending_signal)
        continue;
    handle_signals(note_signal);
    clearok(curscr, true);
    refresh();
    return status != -1 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void Terminal_obey_signal(void) {
    if (!ending_signal)
        return;
    signal(ending_signal, SIG_DFL);
    raise(ending_signal);
}
