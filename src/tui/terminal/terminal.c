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

enum { ESCAPE_DELAY = 25, MOST_TYPED_AHEAD = 64, LONGEST_WAIT = 500 };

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
    terminal.theme = THEME_COUNT;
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

Size Terminal_size(void) {
    return (Size){(uint32_t)COLS, (uint32_t)LINES};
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
        init_pair((short)(ink + 1), palette->inks[ink],
                  (short)(ink == INK_NEW ? palette->highlight : palette->paper));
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

static Event read_mouse(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){.key = REDRAW};
    Event event = {REDRAW, (uint32_t)mouse.y, (uint32_t)mouse.x};
    if (mouse.bstate & BUTTON1_PRESSED)
        event.key = CLICK;
    else if (mouse.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED))
        event.key = mouse.bstate & BUTTON4_PRESSED ? WHEEL_UP_KEY : WHEEL_DOWN_KEY;
    return event;
}

/* A key that has no use here is passed over. */
static Key key_of_code(int code) {
    static const struct {
        int code;
        Key key;
    } KEYS[] = {
        {KEY_UP, UP_KEY},         {KEY_DOWN, DOWN_KEY},        {KEY_LEFT, LEFT_KEY},
        {KEY_RIGHT, RIGHT_KEY},   {KEY_HOME, HOME_KEY},        {KEY_END, END_KEY},
        {KEY_PPAGE, PAGE_UP_KEY}, {KEY_NPAGE, PAGE_DOWN_KEY},  {KEY_BACKSPACE, BACKSPACE_KEY},
        {KEY_DC, DELETE_KEY},     {KEY_BTAB, SHIFT_TAB_KEY},   {KEY_SR, SHIFT_UP_KEY},
        {KEY_SF, SHIFT_DOWN_KEY}, {KEY_SLEFT, SHIFT_LEFT_KEY}, {KEY_SRIGHT, SHIFT_RIGHT_KEY},
        {KEY_F(1), F1_KEY},       {KEY_ENTER, ENTER},
    };
    for (uint32_t i = 0; i < COUNT_OF(KEYS); i++)
        if (KEYS[i].code == code)
            return KEYS[i].key;
    return REDRAW;
}

static Key key_of_character(wint_t character) {
    if (character == ESCAPE && skip_unknown_key())
        return REDRAW;
    if (character == 0x7F || character == '\b')
        return BACKSPACE_KEY;
    return character == '\r' ? ENTER : character;
}

static Event read_event(int milliseconds) {
    wint_t code = 0;
    timeout(milliseconds);
    int kind = ending_signal ? ERR : get_wch(&code);
    if (kind == ERR)
        return (Event){.key = ending_signal || has_hung_up() ? GONE : NO_KEY};
    if (code == (kind == KEY_CODE_YES ? KEY_RESIZE : CONTROL('l'))) {
        clearok(curscr, true);
        return (Event){.key = REDRAW};
    }
    if (kind != KEY_CODE_YES)
        return (Event){.key = key_of_character(code)};
    return code == KEY_MOUSE ? read_mouse() : (Event){.key = key_of_code((int)code)};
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
