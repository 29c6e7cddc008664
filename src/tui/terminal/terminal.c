#include "tui/terminal/terminal.h"

#include <curses.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <term.h>
#include <unistd.h>

#include "tui/terminal/keyboard.h"
#include "tui/terminal/rescue.h"

enum { MOST_TYPED_AHEAD = 64, LONGEST_WAIT = 500 };

/* There is one terminal, and signal handlers must reach it. */
static struct {
    SCREEN *screen;
    FILE *keyboard;
    ThemeId theme; /* THEME_COUNT until one is applied */
    attr_t inks[INK_COUNT];
    Event typed_ahead[MOST_TYPED_AHEAD];
    uint32_t typed_count;
} terminal;

static volatile sig_atomic_t ending_signal;

static volatile sig_atomic_t wants_to_suspend;

static void note_signal(int number) {
    if (number == SIGTSTP)
        wants_to_suspend = true;
    else
        ending_signal = number;
}

/* The handler interrupts a wait for keys. */
static void handle(int number, void (*handler)(int)) {
    sigaction(number, &(struct sigaction){.sa_handler = handler}, NULL);
}

static void handle_signals(void) {
    static const int SIGNALS[] = {SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGTSTP};
    for (uint32_t i = 0; i < COUNT_OF(SIGNALS); i++)
        handle(SIGNALS[i], note_signal);
}

/* Asks the terminal to mark where a paste begins and ends, or to stop that. */
static void bracket_pastes(bool brackets) {
    fputs(brackets ? "\033[?2004h" : "\033[?2004l", stdout);
    fflush(stdout);
}

static void enter_screen(void) {
    clearok(curscr, true);
    refresh();
    bracket_pastes(true);
}

static void leave_screen(void) {
    bracket_pastes(false);
    endwin();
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
    handle_signals();
    Rescue_note_modes(fileno(terminal.keyboard));
    terminal.screen = can_place_cursor() ? newterm(NULL, stdout, terminal.keyboard) : NULL;
    if (!terminal.screen) {
        Terminal_close();
        return _("the terminal that TERM names is unknown, or cannot place its cursor");
    }
    terminal.theme = THEME_COUNT;
    Rescue_arm();
    Keyboard_open();
    bracket_pastes(true);
    return NULL;
}

void Terminal_close(void) {
    if (terminal.screen) {
        leave_screen();
        Rescue_disarm();
        delscreen(terminal.screen);
    }
    if (terminal.keyboard && terminal.keyboard != stdin)
        fclose(terminal.keyboard);
    terminal.screen = NULL;
    terminal.keyboard = NULL;
}

Size Terminal_size(void) {
    return (Size){(uint32_t)COLS, (uint32_t)LINES};
}

/* A terminal with direct colours takes their red, green and blue in place of a number. */
static int colour_for_terminal(short colour) {
    return COLORS > 0xFFFFFF && colour != OWN_COLOUR ? (int)Theme_rgb(colour) : colour;
}

/* An ncurses before 6.1 has no direct colours, and so no need of numbers past a short. */
static void set_pair(int pair, int colour, int paper) {
#ifdef HAVE_INIT_EXTENDED_PAIR
    init_extended_pair(pair, colour, paper);
#else
    init_pair((short)pair, (short)colour, (short)paper);
#endif
}

static void apply_theme(ThemeId theme) {
    const Palette *palette = NULL;
    if (theme != THEME_MONO && has_colors()) {
        start_color();
        use_default_colors();
        palette = Theme_palette(theme, COLORS >= 256);
    }
    for (Ink ink = 0; ink < INK_COUNT; ink++) {
        terminal.inks[ink] = ink == INK_NEW ? A_REVERSE : A_NORMAL;
        if (!palette)
            continue;
        set_pair(
            (int)ink + 1, colour_for_terminal(palette->inks[ink]),
            colour_for_terminal((short)(ink == INK_NEW ? palette->highlight : palette->paper)));
        terminal.inks[ink] =
            (attr_t)COLOR_PAIR((int)ink + 1) | (palette->is_bold ? A_BOLD : A_NORMAL);
    }
    bkgd(' ' | (terminal.inks[INK_PLAIN] & A_COLOR));
    terminal.theme = theme;
}

static void show_cell(const ScreenCell *cell, uint32_t y, uint32_t x) {
    Look look = cell->look;
    if (!*cell->text || (*cell->text == ' ' && look.ink == INK_PLAIN))
        return;
    attrset((int)(terminal.inks[look.ink] | (look.is_bold ? A_BOLD : A_NORMAL) |
                  (look.is_underlined ? A_UNDERLINE : A_NORMAL)));
    mvaddstr((int)y, (int)x, cell->text);
}

void Terminal_show(const ScreenGrid *grid, ThemeId theme) {
    if (theme != terminal.theme)
        apply_theme(theme);
    erase();
    for (uint32_t y = 0; y < grid->size.height; y++)
        for (uint32_t x = 0; x < grid->size.width; x++)
            show_cell(ScreenGrid_at(grid, y, x), y, x);
    move((int)grid->cursor_y, (int)grid->cursor_x);
    curs_set(grid->has_cursor ? 1 : 0);
    refresh();
}

void Terminal_show_status(const char *text) {
    attrset(A_REVERSE);
    mvhline(LINES - 1, 0, ' ' | A_REVERSE, COLS);
    mvaddstr(LINES - 1, 1, text);
    refresh();
}

static bool has_hung_up(void) {
    struct pollfd keyboard = {.fd = fileno(terminal.keyboard)};
    return poll(&keyboard, 1, 0) > 0 || !isatty(keyboard.fd);
}

/* Stops as Ctrl-Z asks, with the terminal given back meanwhile. */
static void suspend(void) {
    wants_to_suspend = false;
    leave_screen();
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, note_signal);
    enter_screen();
}

static Event read_event(int milliseconds) {
    Event event =
        ending_signal || wants_to_suspend ? (Event){.key = NO_KEY} : Keyboard_read(milliseconds);
    if (event.key != NO_KEY)
        return event;
    if (ending_signal || !wants_to_suspend)
        return (Event){.key = ending_signal || has_hung_up() ? GONE : NO_KEY};
    suspend();
    return (Event){.key = REDRAW};
}

/* A signal can come just before the wait begins, so no wait is for ever. */
Event Terminal_event(int milliseconds) {
    if (terminal.typed_count > 0) {
        Event event = terminal.typed_ahead[0];
        memmove(terminal.typed_ahead, terminal.typed_ahead + 1,
                --terminal.typed_count * sizeof(Event));
        return event;
    }
    Event event;
    do
        event = read_event(milliseconds < 0 ? LONGEST_WAIT : milliseconds);
    while (event.key == NO_KEY && milliseconds < 0);
    return event;
}

bool Terminal_wants_to_cancel(void) {
    if (!terminal.screen)
        return false;
    for (Event event = read_event(0); event.key != NO_KEY; event = read_event(0)) {
        if (event.key == ESCAPE || event.key == GONE)
            return true;
        if (terminal.typed_count < MOST_TYPED_AHEAD)
            terminal.typed_ahead[terminal.typed_count++] = event;
    }
    return false;
}

int Terminal_run(char *const arguments[]) {
    if (!terminal.screen)
        return -1;
    leave_screen();
    /* The keyboard's signals are for the program. Ctrl-Z stops us with it, and nothing is drawn
     * after. */
    handle(SIGINT, SIG_IGN);
    handle(SIGQUIT, SIG_IGN);
    handle(SIGTSTP, SIG_DFL);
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
    handle_signals();
    enter_screen();
    return status != -1 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void Terminal_obey_signal(void) {
    if (!ending_signal)
        return;
    signal(ending_signal, SIG_DFL);
    raise(ending_signal);
}
