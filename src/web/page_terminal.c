/* The back end for a browser: the page stands in for the terminal and for the editor. */
#include <stdlib.h>

#include "base/file.h"
#include "tui/terminal/editor.h"
#include "tui/terminal/terminal.h"
#include "web/browser.h"

enum { PAGES_OWN = -1, BLACK = 0x000000, WHITE = 0xFFFFFF, LONGEST_HEAD = 64 };

/* The messages that name a key. Any other gives the key's number. */
static const struct {
    const char *word;
    Key key;
} WORDS[] = {
    {"ArrowUp", UP_KEY},
    {"ArrowDown", DOWN_KEY},
    {"ArrowLeft", LEFT_KEY},
    {"ArrowRight", RIGHT_KEY},
    {"Home", HOME_KEY},
    {"End", END_KEY},
    {"PageUp", PAGE_UP_KEY},
    {"PageDown", PAGE_DOWN_KEY},
    {"Backspace", BACKSPACE_KEY},
    {"Delete", DELETE_KEY},
    {"Enter", ENTER},
    {"Escape", ESCAPE},
    {"Tab", TAB},
    {"F1", F1_KEY},
    {"Shift+Tab", SHIFT_TAB_KEY},
    {"Shift+ArrowUp", SHIFT_UP_KEY},
    {"Shift+ArrowDown", SHIFT_DOWN_KEY},
    {"Shift+ArrowLeft", SHIFT_LEFT_KEY},
    {"Shift+ArrowRight", SHIFT_RIGHT_KEY},
    {"Word+ArrowLeft", WORD_LEFT_KEY},
    {"Word+ArrowRight", WORD_RIGHT_KEY},
    {"paste", PASTE},
    {"click", CLICK},
    {"wheel-up", WHEEL_UP_KEY},
    {"wheel-down", WHEEL_DOWN_KEY},
    {"bookmark", BOOKMARK},
    {"resize", REDRAW},
};

const char *Terminal_open(void) {
    return NULL;
}

void Terminal_close(void) {
}

void Terminal_obey_signal(void) {
}

/* The buffer holds more than a file may, so that too long a paste is refused and not cut. */
Event Terminal_event(int milliseconds) {
    static char message[MAX_FILE_SIZE + LONGEST_HEAD];
    if (!Browser_receive(milliseconds, message, sizeof message))
        return (Event){.key = NO_KEY};
    char *rest = strchr(message, ' ');
    *rest++ = '\0';
    Event event = {.y = (uint32_t)strtoul(rest, &rest, 10)};
    event.x = (uint32_t)strtoul(rest, &rest, 10);
    event.text = rest + 1;
    event.key = event.y;
    for (uint32_t i = 0; i < COUNT_OF(WORDS); i++)
        if (Text_equal(WORDS[i].word, message))
            event.key = WORDS[i].key;
    return event;
}

bool Terminal_wants_to_cancel(void) {
    return Browser_wants_to_cancel();
}

Size Terminal_size(void) {
    return (Size){Browser_columns(), Browser_rows()};
}

static int32_t colour_for_page(short colour) {
    return colour == OWN_COLOUR ? PAGES_OWN : (int32_t)Theme_rgb(colour);
}

static void add_inks(const Palette *palette) {
    for (Ink ink = 0; ink < INK_COUNT; ink++) {
        bool is_new = ink == INK_NEW;
        if (palette)
            Browser_add_ink(colour_for_page(palette->inks[ink]),
                            colour_for_page((short)(is_new ? palette->highlight : palette->paper)));
        else
            Browser_add_ink(is_new ? WHITE : BLACK, is_new ? BLACK : WHITE);
    }
}

void Terminal_show(const ScreenGrid *grid, ThemeId theme) {
    const Palette *palette = Theme_palette(theme, true);
    add_inks(palette);
    for (uint32_t y = 0; y < grid->size.height; y++) {
        for (uint32_t x = 0; x < grid->size.width; x++) {
            const ScreenCell *cell = ScreenGrid_at(grid, y, x);
            Browser_add_cell(y, cell->text, cell->look.ink,
                             cell->look.is_bold || (palette && palette->is_bold),
                             cell->look.is_underlined);
        }
    }
    FOR_EACH (const Button, button, grid->buttons)
        if (button->key < UP_KEY || button->key > RIGHT_KEY)
            Browser_add_button(button->key, button->word);
    FOR_EACH (const char *, text, grid->spoken)
        Browser_add_spoken(*text);
    if (grid->has_cursor)
        Browser_add_cursor(grid->cursor_y, grid->cursor_x);
    Browser_show_frame();
}

void Terminal_show_status(const char *text) {
    Browser_show_status(text);
}

void Terminal_deliver(const char *path) {
    Browser_download(path);
}

bool Editor_run(Arena *arena, const char *path) {
    (void)arena;
    Browser_edit(path);
    return true;
}
