#include "tui/solving/solving.h"

#include "present/show.h"
#include "read/text/grid.h"
#include "tui/solving/desk.h"
#include "tui/widgets/help.h"
#include "tui/widgets/menu.h"
#include "tui/widgets/scrolling.h"

#include <string.h>

static const PartForm *form_of(const App *app) {
    return Desk_grid(app->desk)->kind->form;
}

/* Lets the form complete the cell at hand, and gives the last row that it has made of this one. */
static uint32_t complete(App *app) {
    Desk *desk = app->desk;
    GridWork w = Desk_work(app);
    uint32_t last =
        form_of(app)->complete ? form_of(app)->complete(&w, desk->editor.at) : desk->editor.at.row;
    Desk_note_change(desk);
    Desk_go(desk, desk->editor.at);
    return last;
}

static uint32_t finish_typing(App *app) {
    return app->desk->editor.is_typing ? complete(app) : app->desk->editor.at.row;
}

static void go(App *app, Spot at) {
    Desk_go(app->desk, at);
    app->desk->home_column = app->desk->editor.at.column;
    App_unpin(app);
}

static void turn_page(App *app) {
    Desk *desk = app->desk;
    uint32_t next = desk->index + (app->event.key == PAGE_UP_KEY ? NONE : 1);
    finish_typing(app);
    if (next < desk->sheet.grids.count)
        Desk_turn(app, next);
}

static void store_cell(App *app) {
    Desk *desk = app->desk;
    AnswerGrid_set(desk->arena, Desk_grid(desk), desk->editor.at,
                   Input_text(app->frame, &desk->editor.input, NONE));
    Desk_note_change(desk);
}

static void write_cell(App *app, Key key) {
    Desk *desk = app->desk;
    bool was_typing = desk->editor.is_typing;
    if (!CellEditor_take(&desk->editor, key))
        return;
    if (!was_typing)
        Desk_remember(desk);
    store_cell(app);
}

static void retype(App *app, const char *text) {
    Desk *desk = app->desk;
    if (!desk->editor.is_typing)
        Desk_remember(desk);
    desk->editor.is_typing = true;
    Input_set(&desk->editor.input, text);
    store_cell(app);
}

static void move(App *app) {
    Desk *desk = app->desk;
    Key key = app->event.key;
    if (desk->editor.is_inside && key != UP_KEY && key != DOWN_KEY) {
        write_cell(app, key);
        return;
    }
    finish_typing(app);
    Spot at = desk->editor.at;
    if (key == UP_KEY || key == DOWN_KEY)
        at.row = key == DOWN_KEY ? at.row + 1 : at.row - (at.row > 0);
    else if (key == HOME_KEY || key == END_KEY)
        at.column = key == HOME_KEY ? 1 : NONE;
    else
        at.column = key == RIGHT_KEY ? at.column + 1 : at.column - (at.column > 0);
    go(app, at);
}

/* Below the last row of a grid that cannot grow comes the next part. */
static void go_down(App *app, uint32_t row, uint32_t column) {
    if (row >= Desk_row_count(app->desk) && Desk_grid(app->desk)->row_kind == ROWS_NAMED)
        turn_page(app);
    else
        go(app, (Spot){row, column});
}

static void enter(App *app) {
    Desk *desk = app->desk;
    bool completes = !desk->editor.is_typing && form_of(app)->complete &&
                     !*AnswerGrid_cell(Desk_grid(desk), desk->editor.at);
    if (completes)
        Desk_remember(desk);
    uint32_t last = completes ? complete(app) : finish_typing(app);
    /* A row that was spelt out needs only the rest of its cells. */
    uint32_t home = desk->home_column;
    bool is_begun = Desk_grid(desk)->row_kind == ROWS_FREE &&
                    *AnswerGrid_cell(Desk_grid(desk), (Spot){desk->editor.at.row + 1, home}) &&
                    last == desk->editor.at.row;
    if (is_begun && desk->editor.at.column > home)
        Desk_go(desk, (Spot){last + 1, home + 1});
    else
        go_down(app, last + 1, home);
}

static void tab(App *app) {
    Desk *desk = app->desk;
    const AnswerGrid *grid = Desk_grid(desk);
    finish_typing(app);
    Spot at = desk->editor.at;
    if (app->event.key == SHIFT_TAB_KEY)
        go(app, at.column > grid->given || at.row == 0 ? (Spot){at.row, at.column - (at.column > 0)}
                                                       : (Spot){at.row - 1, NONE});
    else if (at.column + 1 == grid->head.count)
        go_down(app, at.row + 1, grid->given);
    else
        Desk_go(desk, (Spot){at.row, at.column + 1});
}

static void edit_inside(App *app) {
    app->desk->editor.is_inside = !app->desk->editor.is_inside;
}

static bool has_rows_to_add(const App *app) {
    return Desk_grid(app->desk)->row_kind != ROWS_NAMED;
}

static void add_row(App *app) {
    Desk *desk = app->desk;
    AnswerGrid *grid = Desk_grid(desk);
    finish_typing(app);
    Spot at = {MIN(desk->editor.at.row + 1, grid->rows.count), desk->editor.at.column};
    if (!has_rows_to_add(app))
        return;
    Desk_remember(desk);
    AnswerGrid_insert_row(desk->arena, grid, at.row);
    Desk_note_change(desk);
    go(app, at);
}

/* A row that has a name is only emptied. */
static void delete_row(App *app) {
    Desk *desk = app->desk;
    AnswerGrid *grid = Desk_grid(desk);
    Spot at = desk->editor.at;
    if (at.row >= grid->rows.count)
        return;
    Desk_remember(desk);
    for (uint32_t column = 1; column < grid->head.count; column++)
        AnswerGrid_set(desk->arena, grid, (Spot){at.row, column}, "");
    if (has_rows_to_add(app))
        AnswerGrid_remove_row(grid, at.row);
    Desk_note_change(desk);
    go(app, at);
}

static void move_dot(App *app) {
    Desk *desk = app->desk;
    if (!form_of(app)->move_dot) {
        Scrolling_by_key(app);
        return;
    }
    finish_typing(app);
    GridWork w = Desk_work(app);
    Desk_remember(desk);
    form_of(app)->move_dot(&w, desk->editor.at, app->event.key == SHIFT_RIGHT_KEY);
    Desk_note_change(desk);
    Desk_go(desk, desk->editor.at);
}

static bool has_dots(const App *app) {
    return form_of(app)->move_dot != NULL;
}

static GridChoices choices_of(const App *app) {
    GridWork w = Desk_work(app);
    return form_of(app)->choices ? form_of(app)->choices(&w, app->desk->editor.at)
                                 : (GridChoices){0};
}

static Sheet *choices_sheet(App *app, const Menu *menu, const View *v) {
    (void)menu;
    GridChoices choices = choices_of(app);
    Sheet *sheet = Sheet_new(v, Show_text(v, Desk_grid(app->desk)->title), 1);
    FOR_EACH (const GridChoice, choice, choices)
        SHEET_ADD(sheet, Show_text(v, Line_text(v->arena, choice->label)));
    return sheet;
}

static void take_choice(App *app, const Menu *menu) {
    Desk *desk = app->desk;
    GridChoices choices = choices_of(app);
    const char *text = menu->chosen < choices.count ? choices.at[menu->chosen].text : "";
    App_pop(app);
    Desk_remember(desk);
    AnswerGrid_set(desk->arena, Desk_grid(desk), desk->editor.at, text);
    complete(app);
    Desk_save(app);
}

static bool has_choices(const App *app) {
    return form_of(app)->choices != NULL;
}

static void choose(App *app) {
    static const MenuKind CHOICES = {
        .heading = N_("What goes into this cell?"), .sheet = choices_sheet, .choose = take_choice};
    finish_typing(app);
    Desk_save(app);
    uint32_t count = choices_of(app).count;
    if (count > 0)
        Menu_open(app, &CHOICES, count, 0);
    else
        App_notice(app, "%s", _("There is nothing to choose from here; type the answer."));
}

/* A block has tabs between its cells, as from a spreadsheet, or the bars of Markdown. */
static Strings pasted_cells(Arena *arena, const char *line) {
    GridRow row =
        *line == '|' && Text_ends(line, "|") ? Grid_split(arena, line, GRID_BARS) : (GridRow){0};
    Strings cells =
        *line == '|' && Text_ends(line, "|") ? (Strings){0} : Text_split(arena, line, '\t');
    FOR_EACH (const GridCell, cell, row)
        PUSH(arena, cells, cell->text);
    return cells;
}

static uint32_t paste_block(App *app, const char *text) {
    Desk *desk = app->desk;
    AnswerGrid *grid = Desk_grid(desk);
    Strings lines = Text_split(app->frame, text, '\n');
    uint32_t lost = 0;
    Spot at = desk->editor.at;
    lines.count -= !*LAST(lines);
    FOR_EACH (const char *, line, lines) {
        Strings cells = pasted_cells(app->frame, *line);
        for (uint32_t i = 0; i < cells.count; i++) {
            if (at.column + i < grid->head.count &&
                (has_rows_to_add(app) || at.row < grid->rows.count))
                AnswerGrid_set(desk->arena, grid, (Spot){at.row, at.column + i}, cells.at[i]);
            else
                lost += *cells.at[i] != '\0';
        }
        at.row += cells.count > 0;
    }
    return lost;
}

static void paste(App *app, const char *text) {
    Desk *desk = app->desk;
    if (!strpbrk(text, "\t\n")) {
        while (*text)
            write_cell(app, Text_next(&text));
        return;
    }
    Desk_remember(desk);
    uint32_t lost = paste_block(app, text);
    Desk_note_change(desk);
    Desk_go(desk, desk->editor.at);
    if (lost > 0)
        App_notice(app, _("Cells of the block that lie outside this part, and are left out: %u."),
                   lost);
}

/* A second click on a cell offers what may go into it. */
static void click(App *app, const Hit *hit, uint32_t row) {
    (void)row;
    Spot at;
    Spot before = app->desk->editor.at;
    if (!CellEditor_is_hit(hit, &at))
        return;
    finish_typing(app);
    go(app, at);
    if (at.row == before.row && at.column == before.column && choices_of(app).count > 0)
        choose(app);
}

static void choose_tab(App *app, uint32_t tab) {
    uint32_t first = Desk_tabs(app->desk).first;
    finish_typing(app);
    Desk_turn(app, first - (first > 0) + tab);
}

static void check(App *app) {
    finish_typing(app);
    Desk_save(app);
    if (app->event.key == CONTROL('k'))
        Desk_check_cell(app);
    else if (app->event.key == CONTROL('p'))
        Desk_check_part(app);
    else
        Desk_check_all(app);
}

/* The file is written once the keys that are waiting have been taken, and the screen is drawn. */
static void before_event(App *app) {
    if (app->event.key == NO_KEY)
        return;
    app->desk->notes.count = 0;
    app->delay = 0;
}

static void take(App *app, Key key) {
    if (key == NO_KEY)
        Desk_save(app);
    else
        write_cell(app, key);
}

static void help(App *app) {
    Desk_save(app);
    Help_open(app);
}

static void leave(App *app, Layer *layer) {
    (void)layer;
    Desk_close(app);
    app->at = app->desk->lesson_at;
    app->delay = -1;
}

static const Command COMMANDS[] = {
    {{UP_KEY, DOWN_KEY, LEFT_KEY, RIGHT_KEY},
     N_("Arrows"),
     NULL,
     N_("move from cell to cell; typing replaces the cell, and Delete empties it"),
     move,
     NULL,
     NULL},
    {{HOME_KEY, END_KEY}, NULL, NULL, NULL, move, NULL, NULL},
    {{TAB, SHIFT_TAB_KEY},
     "Tab",
     NULL,
     N_("the next cell; with Shift, the one before"),
     tab,
     App_is_page,
     N_("Next cell")},
    {{ENTER},
     "Enter",
     NULL,
     N_("the next row, in the column where you began"),
     enter,
     App_is_page,
     N_("Next row")},
    {{PAGE_DOWN_KEY, PAGE_UP_KEY},
     "PgDn",
     N_("part"),
     N_("the next part, in any order; PgUp is the one before"),
     turn_page,
     NULL,
     NULL},
    {{CONTROL('k')},
     "^K",
     N_("check"),
     N_("check this cell; again for a hint, the reason, and the step in the lesson"),
     check,
     NULL,
     N_("Check cell")},
    {{CONTROL('p')}, "^P", N_("all cells"), N_("check this part"), check, NULL, N_("Check part")},
    {{CONTROL('t')},
     "^T",
     N_("score"),
     N_("check the whole sheet, and give its score"),
     check,
     NULL,
     N_("Score")},
    {{CONTROL('u')}, "^U", N_("undo"), N_("undo"), Desk_undo, NULL, N_("Undo")},
    {{CONTROL('r')}, "^R", NULL, N_("redo"), Desk_redo, NULL, N_("Redo")},
    {{CONTROL('o')},
     "^O",
     N_("choose"),
     N_("choose what goes into the cell; so does a second click"),
     choose,
     has_choices,
     N_("Choose…")},
    {{SHIFT_LEFT_KEY, SHIFT_RIGHT_KEY},
     N_("Shift ←→"),
     NULL,
     N_("move the dot of an item"),
     move_dot,
     has_dots,
     N_("Dot to the left|Dot to the right")},
    {{CONTROL('e')}, "^E", NULL, N_("edit within the cell"), edit_inside, NULL, NULL},
    {{CONTROL('n')}, "^N", NULL, N_("add a row below"), add_row, NULL, N_("Add a row")},
    {{CONTROL('d')}, "^D", NULL, N_("delete the row"), delete_row, NULL, N_("Delete the row")},
    {{SHIFT_UP_KEY, SHIFT_DOWN_KEY},
     N_("Shift ↑↓"),
     NULL,
     N_("scroll the pane whose title is lit"),
     Scrolling_by_key,
     NULL,
     NULL},
    {{CONTROL('f')}, "^F", NULL, N_("light up another pane"), Scrolling_focus_next, NULL, NULL},
    COMMANDS_END,
};

static const Command LEAVING_COMMANDS[] = {
    {{ESCAPE},
     "Esc",
     N_("lesson"),
     N_("to the lesson; your work is kept, and S leads back"),
     App_pop,
     NULL,
     N_("Lesson")},
    {{F1_KEY}, "F1", N_("help"), N_("this help"), help, NULL, NULL},
    COMMANDS_END,
};

static const Mode SOLVING_MODE = {.compose = Desk_page,
                                  .commands = {COMMANDS, [GENERAL_LIST] = LEAVING_COMMANDS},
                                  .before_event = before_event,
                                  .take = take,
                                  .click = click,
                                  .choose_tab = choose_tab,
                                  .paste = paste,
                                  .retype = retype,
                                  .leave = leave,
                                  .place = PLACE_SHEET};

static bool build_tasks(App *app) {
    FOR_EACH (Task *const, task, app->lesson->tasks)
        if (!(*task)->c && (*task)->method->parts &&
            App_refuses(app, Method_title((*task)->method),
                        Task_build(*task, app->lesson->catalog)))
            return false;
    return true;
}

/* Gives the first grid of the task that is shown or a later one; or else the first of all. */
static uint32_t first_grid(const App *app) {
    for (uint32_t i = 0; i < app->desk->sheet.grids.count; i++)
        if (app->desk->sheet.grids.at[i].task >= app->at.task)
            return i;
    return 0;
}

static bool set_up(App *app, const char *file) {
    View v = App_view(app);
    Arena *arena = Arena_new(app->lesson->arena);
    AnswerSheet blank = AnswerSheet_blank(arena, &v);
    if (blank.grids.count == 0 ||
        (app->desk && app->desk->sheet.grids.count == blank.grids.count)) {
        Arena_free(arena);
        return false;
    }
    app->desk = NEW(arena, Desk);
    *app->desk = (Desk){.arena = arena,
                        .sheet = blank,
                        .editor.input.arena = arena,
                        .checked = NEW_ARRAY(arena, CheckedCells, blank.grids.count)};
    Desk_load(app, file);
    return true;
}

void Solving_open_at(App *app, const char *file, uint32_t part) {
    Position at = app->at;
    if (!build_tasks(app))
        return;
    bool is_new = set_up(app, file);
    if (!app->desk) {
        App_notice(
            app, "%s",
            _("Nothing in this exercise can be marked, so it has no sheet. Press m for a method."));
        return;
    }
    App_pop_all(app);
    App_push_mode(app, &SOLVING_MODE);
    app->desk->lesson_at = at;
    if (is_new)
        Desk_turn(app, part < app->desk->sheet.grids.count ? part : first_grid(app));
    else
        App_go(app, (Position){Desk_grid(app->desk)->task, 0});
    Desk_save(app);
}

void Solving_open(App *app) {
    Solving_open_at(app, NULL, NONE);
}
