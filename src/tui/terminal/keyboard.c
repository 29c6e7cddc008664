#include "tui/terminal/keyboard.h"

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <limits.h>
#include <string.h>

#include "base/file.h"

/* An ncurses before 6, such as Apple's, cannot report the wheel turning down. */
#ifndef BUTTON5_PRESSED
#define BUTTON5_PRESSED 0
#endif

/* Codes of our own, for sequences that curses is taught. */
enum { PASTE_BEGINS = KEY_MAX + 1000, PASTE_ENDS, WORD_LEFT, WORD_RIGHT, FIRST_OF_KEYPAD };

enum { ESCAPE_DELAY = 25, LONGEST_PAUSE_IN_A_PASTE = 2000 };

/* What the keypad types, and the last letters of the sequences that it sends for those. */
static const char KEYPAD_SIGNS[] = "0123456789*+,-./=\n";
static const char KEYPAD_LETTERS[] = "pqrstuvwxyjklmnoXM";

static void learn(const char *sequence, int code) {
    define_key(sequence, 0);
    define_key(sequence, code);
}

void Keyboard_open(void) {
    static const struct {
        const char *sequence;
        int code;
    } SPELLINGS[] = {
        {"\033[1~", KEY_HOME},     {"\033[7~", KEY_HOME},    {"\033[H", KEY_HOME},
        {"\033OH", KEY_HOME},      {"\033[4~", KEY_END},     {"\033[8~", KEY_END},
        {"\033[F", KEY_END},       {"\033OF", KEY_END},      {"\033[200~", PASTE_BEGINS},
        {"\033[201~", PASTE_ENDS}, {"\033b", WORD_LEFT},     {"\033f", WORD_RIGHT},
        {"\033[1;5D", WORD_LEFT},  {"\033[1;5C", WORD_RIGHT}};
    cbreak();
    noecho();
    keypad(stdscr, true);
    for (uint32_t i = 0; i < COUNT_OF(SPELLINGS); i++)
        learn(SPELLINGS[i].sequence, SPELLINGS[i].code);
    for (int i = 0; KEYPAD_LETTERS[i]; i++)
        learn((char[]){ESCAPE, 'O', KEYPAD_LETTERS[i], '\0'}, FIRST_OF_KEYPAD + i);
    set_escdelay(ESCAPE_DELAY);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    mouseinterval(0);
}

/* After an escape, passes over the rest of a sequence that curses does not know, whose characters
 * would else be taken for commands. Gives false if the escape stands alone. */
static bool skip_unknown_sequence(void) {
    wint_t next = 0;
    timeout(0);
    int kind = get_wch(&next);
    if (kind == OK && next == ESCAPE)
        unget_wch(ESCAPE);
    if (kind == ERR || next == ESCAPE)
        return false;
    int byte = 0;
    if (next == '[' || next == 'O') {
        do
            byte = getch();
        while ((byte >= ' ' && byte < '@') || byte == '[');
    } else if (next == ']' || next == 'P' || next == '_' || next == '^') {
        do
            byte = getch();
        while (byte != ERR && byte != '\a' && byte != '\\');
    }
    return true;
}

static Event read_mouse(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){.key = REDRAW};
    Event event = {.key = REDRAW, .y = (uint32_t)mouse.y, .x = (uint32_t)mouse.x};
    if (mouse.bstate & BUTTON1_PRESSED)
        event.key = CLICK;
    else if (mouse.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED))
        event.key = mouse.bstate & BUTTON4_PRESSED ? WHEEL_UP_KEY : WHEEL_DOWN_KEY;
    return event;
}

/* The buffer is static, since keys are also read during work that may be at the limit on memory.
 * It holds one byte more than a file may, so that too long a paste is refused and not cut. */
static Event read_paste(void) {
    static char text[MAX_FILE_SIZE + 2];
    size_t size = 0;
    timeout(LONGEST_PAUSE_IN_A_PASTE);
    for (int byte = getch(); byte != ERR && byte != PASTE_ENDS; byte = getch())
        if (byte > 0 && byte <= UCHAR_MAX && size + 1 < sizeof text)
            text[size++] = (char)(byte == '\r' ? '\n' : byte);
    text[size] = '\0';
    return (Event){.key = PASTE, .text = text};
}

/* A key that has no use here is passed over. */
static Key key_of_code(int code) {
    static const struct {
        int code;
        Key key;
    } KEYS[] = {
        {KEY_UP, UP_KEY},
        {KEY_DOWN, DOWN_KEY},
        {KEY_LEFT, LEFT_KEY},
        {KEY_RIGHT, RIGHT_KEY},
        {KEY_HOME, HOME_KEY},
        {KEY_END, END_KEY},
        {KEY_PPAGE, PAGE_UP_KEY},
        {KEY_NPAGE, PAGE_DOWN_KEY},
        {KEY_BACKSPACE, BACKSPACE_KEY},
        {KEY_DC, DELETE_KEY},
        {KEY_BTAB, SHIFT_TAB_KEY},
        {KEY_SR, SHIFT_UP_KEY},
        {KEY_SF, SHIFT_DOWN_KEY},
        {KEY_SLEFT, SHIFT_LEFT_KEY},
        {KEY_SRIGHT, SHIFT_RIGHT_KEY},
        {KEY_F(1), F1_KEY},
        {KEY_ENTER, ENTER},
        {WORD_LEFT, WORD_LEFT_KEY},
        {WORD_RIGHT, WORD_RIGHT_KEY},
    };
    if (code >= FIRST_OF_KEYPAD && code < FIRST_OF_KEYPAD + (int)strlen(KEYPAD_SIGNS))
        return (Key)KEYPAD_SIGNS[code - FIRST_OF_KEYPAD];
    for (uint32_t i = 0; i < COUNT_OF(KEYS); i++)
        if (KEYS[i].code == code)
            return KEYS[i].key;
    return REDRAW;
}

static Key key_of_character(wint_t character) {
    if (character == ESCAPE && skip_unknown_sequence())
        return REDRAW;
    if (character == 0x7F || character == '\b')
        return BACKSPACE_KEY;
    return character == '\r' ? ENTER : character;
}

Event Keyboard_read(int milliseconds) {
    wint_t code = 0;
    timeout(milliseconds);
    int kind = get_wch(&code);
    if (kind == ERR)
        return (Event){.key = NO_KEY};
    if (code == (kind == KEY_CODE_YES ? KEY_RESIZE : CONTROL('l'))) {
        clearok(curscr, true);
        return (Event){.key = REDRAW};
    }
    if (kind != KEY_CODE_YES)
        return (Event){.key = key_of_character(code)};
    if (code == PASTE_BEGINS)
        return read_paste();
    return code == KEY_MOUSE ? read_mouse() : (Event){.key = key_of_code((int)code)};
}
