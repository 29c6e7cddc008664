/* The sheet on the screen: the grid at hand, with the grammar and the earlier work that it is made
 * from. */
#include "present/show.h"
#include "tui/solving/desk.h"

enum { NOTE_HEIGHT = 4, MOST_COLUMNS_OF_A_LIST = 4 };

typedef struct {
    Sheet sheet;
    const Desk *desk;
} GridSheet;

static Line text_of(const View *v, const AnswerGrid *grid, Spot at) {
    const char *text = AnswerGrid_cell(grid, at);
    if (at.column == 0 && grid->row_kind == ROWS_NUMBERED)
        return Line_as(Show_number(v, at.row + 1), ROLE_QUIET);
    return *text ? Line_of(v, ROLE_PROSE, text) : (Line){0};
}

/* Of two checks of one cell, the later stands. */
static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Desk *desk = ((const GridSheet *)sheet)->desk;
    const AnswerGrid *grid = Desk_grid(desk);
    Line *signs = NEW_ARRAY(v->arena, Line, sheet->column_count);
    FOR_EACH (const CheckedCell, cell, desk->checked[desk->index])
        if (cell->at.row == row)
            signs[cell->at.column] = CellState_sign(v, cell->state);
    for (Spot at = {row, 0}; at.column < sheet->column_count; at.column++) {
        Line text = text_of(v, grid, at);
        bool is_repeated =
            at.column == 0 && row > 0 && text.count > 0 && grid->row_kind == ROWS_FREE &&
            Text_equal(AnswerGrid_cell(grid, at), AnswerGrid_cell(grid, (Spot){row - 1, 0}));
        text = CAT(v, is_repeated ? Line_as(text, ROLE_QUIET) : text, signs[at.column]);
        cells[at.column] = CellEditor_show(v, &desk->editor, at, text, sheet->widths[at.column]);
    }
}

/* Each column has room for the cursor, a usual text and a sign, so that it seldom moves. */
static void measure(Sheet *sheet, const AnswerGrid *grid) {
    enum { AROUND_A_TEXT = 2, USUAL_CELL = 2, USUAL_ANSWER = 12 };
    for (uint32_t column = 0; column < sheet->column_count; column++) {
        bool is_long = column > 0 && sheet->column_count <= MOST_COLUMNS_OF_A_LIST &&
                       (column == 1 || grid->row_kind == ROWS_NUMBERED);
        uint32_t width = is_long ? USUAL_ANSWER : USUAL_CELL;
        FOR_EACH (const Strings, row, grid->rows)
            width = MAX(width, *row->at[column] ? Text_width(row->at[column]) : 0);
        sheet->widths[column] = MAX(sheet->widths[column], width + AROUND_A_TEXT);
    }
}

static Sheet *grid_sheet(const Desk *desk, const View *v) {
    const AnswerGrid *grid = Desk_grid(desk);
    GridSheet *self = SHEET_NEW(GridSheet, v, Show_text(v, grid->title), grid->head.count);
    Sheet *sheet = &self->sheet;
    Lines head = {0};
    FOR_EACH (const char *, name, grid->head)
        PUSH(v->arena, head, Line_of(v, ROLE_STRONG, Text_format(v->arena, " %s", *name)));
    Sheet_set_head(sheet, head.at, head.count);
    measure(sheet, grid);
    self->desk = desk;
    sheet->make = make_row;
    sheet->kind = sheet->column_count > MOST_COLUMNS_OF_A_LIST ? SHEET_GRID : SHEET_LIST;
    sheet->gap = 0;
    sheet->fixed = 1;
    sheet->row_count = Desk_row_count(desk);
    sheet->focus_row = desk->editor.at.row;
    sheet->focus_column = desk->editor.at.column;
    return sheet;
}

typedef struct {
    Sheet sheet;
    const AnswerGrid *grid;
    Indices rows;
} EarlierSheet;

static void make_earlier_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const EarlierSheet *self = (const EarlierSheet *)sheet;
    uint32_t first = self->grid->head.count - sheet->column_count;
    for (uint32_t column = 0; column < sheet->column_count; column++)
        cells[column] = text_of(v, self->grid, (Spot){self->rows.at[row], first + column});
}

/* Of a list of items, only the state at hand is shown. */
static Sheet *earlier_sheet(const View *v, const AnswerGrid *grid, const char *name) {
    bool is_of_one = grid->kind->content == CONTENT_ITEMS;
    Line title = Show_text(v, grid->title);
    EarlierSheet *self = SHEET_NEW(
        EarlierSheet, v, is_of_one ? SAY(v, _("Your state {1}"), Show_text(v, name)) : title,
        grid->head.count - is_of_one);
    Sheet *sheet = &self->sheet;
    Lines head = {0};
    for (uint32_t column = is_of_one; column < grid->head.count; column++)
        PUSH(v->arena, head, Line_of(v, ROLE_QUIET, grid->head.at[column]));
    if (grid->head.count > MOST_COLUMNS_OF_A_LIST)
        Sheet_set_head(sheet, head.at, head.count);
    const char *state = "";
    for (uint32_t row = 0; row < grid->rows.count; row++) {
        state = *grid->rows.at[row].at[0] ? grid->rows.at[row].at[0] : state;
        if (!is_of_one || Text_equal(state, name))
            PUSH(v->arena, self->rows, row);
    }
    self->grid = grid;
    sheet->make = make_earlier_row;
    sheet->row_count = self->rows.count;
    sheet->kind = sheet->head ? SHEET_GRID : SHEET_LIST;
    sheet->has_margin = true;
    sheet->points = true;
    sheet->fixed = !is_of_one;
    sheet->focus_row = is_of_one ? NONE : AnswerGrid_row_named(grid, name);
    Sheet_steady(sheet, 0);
    return sheet;
}

/* Sets that the grid is made from too stand in a line below it. */
static Line sets_in_a_line(const View *v, const AnswerGrid *grid) {
    Line line = Line_of(v, ROLE_QUIET, Text_format(v->arena, " %s", grid->title));
    FOR_EACH (const Strings, row, grid->rows)
        Line_list(v, &line, "  ",
                  CAT(v, Line_of(v, ROLE_NONTERMINAL, row->at[0]), Show_text(v, ": "),
                      Show_text(v, row->at[1])));
    return Line_head(v, line, NONE);
}

static Sheet *grammar_sheet(const View *v, const PartForm *form) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Grammar")), 1);
    bool is_described = v->task->method->asks_for_grammar;
    const Lines parts[] = {is_described ? AnswerSheet_assignment(v) : (Lines){0},
                           AnswerSheet_grammar(v, form)};
    for (uint32_t i = 0; i < COUNT_OF(parts); i++)
        FOR_EACH (const Line, line, parts[i])
            SHEET_ADD(sheet, *line);
    sheet->kind = is_described ? SHEET_PROSE : SHEET_LIST;
    sheet->has_margin = true;
    return sheet;
}

static Scene scene_of(const Desk *desk, GridWork *w) {
    const View *v = w->v;
    const PartForm *form = w->grid->kind->form;
    Scene scene = {.columns = {{grammar_sheet(v, form), NULL},
                               {grid_sheet(desk, v), NULL},
                               {form->picture ? form->picture(w, desk->editor.at) : NULL, NULL}},
                   .main = 1};
    const AnswerGrid *earlier = AnswerSheet_consulted(w, 0);
    const AnswerGrid *further = AnswerSheet_consulted(w, 1);
    if (earlier && !AnswerGrid_is_blank(earlier)) {
        Sheet *sheet = earlier_sheet(
            v, earlier, form->consulted_row ? form->consulted_row(w, desk->editor.at) : "");
        scene.columns[sheet->kind == SHEET_GRID].lower = sheet;
    }
    if (further && !AnswerGrid_is_blank(further) && further->head.count == 2)
        PUSH(v->arena, scene.columns[1].upper->footer, sets_in_a_line(v, further));
    return scene;
}

Range Desk_tabs(const Desk *desk) {
    Range tabs = {desk->index, desk->index + 1};
    uint32_t task = Desk_grid(desk)->task;
    while (tabs.first > 0 && desk->sheet.grids.at[tabs.first - 1].task == task)
        tabs.first--;
    while (tabs.end < desk->sheet.grids.count && desk->sheet.grids.at[tabs.end].task == task)
        tabs.end++;
    return tabs;
}

/* The tabs of the neighbouring tasks stand at the ends. */
static void add_tabs(const App *app, const View *v, Page *page) {
    enum { LONGEST = 18 };
    const Desk *desk = app->desk;
    Range own = Desk_tabs(desk);
    FOR_RANGE (index,
               ((Range){own.first - (own.first > 0), MIN(own.end + 1, desk->sheet.grids.count)})) {
        const AnswerGrid *grid = &desk->sheet.grids.at[index];
        Line method = Show_method(v, app->lesson->tasks.at[grid->task]->method);
        page->tab = index == desk->index ? page->tabs.count : page->tab;
        if (index < own.first || index >= own.end)
            PUSH(v->arena, page->tabs,
                 index < own.first ? CAT(v, Show_text(v, "« "), method)
                                   : CAT(v, method, Show_text(v, " »")));
        else
            PUSH(v->arena, page->tabs, Line_head(v, Show_text(v, grid->title), LONGEST));
    }
}

static Line prompt_of(const Desk *desk, const View *v) {
    const AnswerGrid *grid = Desk_grid(desk);
    Spot at = desk->editor.at;
    Line row = text_of(v, grid, (Spot){at.row, 0});
    Line column = Show_text(v, grid->head.at[at.column]);
    return row.count > 0 && at.column > 0 ? SAY(v, "[{1}, {2}]", row, column)
                                          : SAY(v, "[{1}]", column);
}

Page Desk_page(App *app, Layer *layer, const View *screen) {
    (void)layer;
    Desk *desk = app->desk;
    GridWork w = Desk_work(app);
    View *v = NEW(screen->arena, View);
    *v = View_on_screen(*w.v);
    v->charset = screen->charset;
    w.v = v;
    const PartForm *form = w.grid->kind->form;
    Page page = {.scene = scene_of(desk, &w),
                 .note_height = NOTE_HEIGHT,
                 .input = &desk->editor.input,
                 .prompt = prompt_of(desk, v),
                 .status = SAY(v, _("part {1}/{2}"), Show_number(v, desk->index + 1),
                               Show_number(v, desk->sheet.grids.count))};
    add_tabs(app, v, &page);
    if (desk->trouble)
        PUSH(v->arena, page.notes,
             Line_as(SAY(v,
                         _("Your work cannot be saved: {1}. It is tried again at each change, and "
                           "the work is printed when you quit."),
                         Show_text(v, desk->trouble)),
                     ROLE_BAD));
    FOR_EACH (const Line, note, desk->notes)
        PUSH(v->arena, page.notes, *note);
    if (page.notes.count == 0)
        PUSH(v->arena, page.notes, Show_text(v, form->keys ? form->keys(v) : form->help(v)));
    return page;
}
