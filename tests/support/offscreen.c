#include "support/offscreen.h"

#include "cli/output.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "tui/core/events.h"
#include "tui/core/frame.h"
#include "tui/start.h"

static const App *shown;

static bool no_editor(Arena *arena, const char *path) {
    (void)arena;
    (void)path;
    return false;
}

App *Offscreen_open(Lesson *lesson) {
    TuiOptions options = {.request = Fixture_request(NULL),
                          .lesson = lesson,
                          .draw = Frame_draw,
                          .save = Output_save,
                          .edit = no_editor};
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    App *app = Start_app(Harness_arena(), &options, (Size){80, 24}, &diagnostics);
    EXPECT(app);
    Frame_draw(app);
    shown = app;
    return app;
}

void Offscreen_press(App *app, Key key) {
    Events_take(app, (Event){.key = key});
    Frame_draw(app);
}

static const char *read_cells(bool with_looks) {
    const ScreenGrid *grid = &shown->canvas.grid;
    Buffer text = Buffer_make(Harness_arena());
    for (uint32_t y = 0; y < grid->size.height; y++) {
        for (uint32_t x = 0; x < grid->size.width; x++) {
            const ScreenCell *cell = ScreenGrid_at(grid, y, x);
            Buffer_add(&text, cell->text);
            if (with_looks)
                Buffer_add_rune(&text, 'A' + cell->look.ink * 4 + cell->look.is_bold * 2U +
                                           cell->look.is_underlined);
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
