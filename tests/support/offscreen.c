#include "support/offscreen.h"

#include <wchar.h>

#include "cli/output.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "tui/frame.h"

static SCREEN *screen;
static FILE *nowhere;

App *Offscreen_open(Lesson *lesson) {
    if (!screen) {
        nowhere = fopen("/dev/null", "r+");
        screen = newterm("xterm", nowhere, nowhere);
        EXPECT(screen);
    }
    resize_term(24, 80);
    TuiOptions options = {.request = Fixture_request(NULL),
                          .lesson = lesson,

                          .save = Output_save};
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    App *app = App_new(Harness_arena(), &options, &diagnostics);
    EXPECT(app);
    App_draw(app);
    return app;
}

void Offscreen_close(void) {
    endwin();
    delscreen(screen);
    fclose(nowhere);
    screen = NULL;
}

void Offscreen_press(App *app, Key key) {
    App_take(app, key);
    App_draw(app);
}

static const char *read_cells(bool with_attributes) {
    Buffer text = Buffer_make(Harness_arena());
    for (int y = 0; y < LINES; y++) {
        for (int x = 0; x < COLS; x++) {
            cchar_t cell;
            wchar_t characters[CCHARW_MAX + 1];
            attr_t attributes = 0;
            short pair = 0;
            mvin_wch(y, x, &cell);
            getcchar(&cell, characters, &attributes, &pair, NULL);
            Buffer_add_rune(&text, (Rune)characters[0]);
            if (with_attributes && attributes != 0)
                Buffer_add(&text, TEXT("%x", (unsigned)attributes));
        }
        Buffer_add(&text, "\n");
    }
    return Buffer_text(&text);
}

const char *Offscreen_text(void) {
    return read_cells(false);
}

const char *Offscreen_look(void) {
    return read_cells(true);
}
