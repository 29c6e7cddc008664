#include "support/harness.h"
#include "tui/core/screen_grid.h"

static const char *row_of(const ScreenGrid *grid) {
    Strings cells = {0};
    for (uint32_t x = 0; x < grid->size.width; x++)
        PUSH(Harness_arena(), cells, ScreenGrid_at(grid, 0, x)->text);
    return Text_join(Harness_arena(), cells, "|");
}

static void put(ScreenGrid *grid, uint32_t x, const char *text) {
    ScreenGrid_put(grid, 0, x, text, strlen(text), (Look){0});
}

TEST(a_cell_holds_one_character_with_its_accents) {
    ScreenGrid grid = ScreenGrid_make(arena, (Size){5, 1});
    put(&grid, 0, "e\u0301語x語");
    EXPECT_TEXT(row_of(&grid), "e\u0301|語||x| ");
    put(&grid, 2, "y");
    EXPECT_TEXT(row_of(&grid), "e\u0301| |y|x| ");
    put(&grid, 3, "語");
    put(&grid, 3, "z");
    EXPECT_TEXT(row_of(&grid), "e\u0301| |y|z| ");
}
