#include "tui/practice/row_filling.h"

#include "tutor/skill.h"

static const char *cell_text(const RowFilling *row, Arena *arena, uint32_t column) {
    return column == row->editor.at.column ? Input_text(arena, &row->editor.input, NONE)
                                           : row->cells[column - 1];
}

static void go_to(RowFilling *row, uint32_t column) {
    row->cells[row->editor.at.column - 1] = cell_text(row, row->arena, row->editor.at.column);
    row->has_moved = true;
    CellEditor_enter(&row->editor, (Spot){0, column}, row->cells[column - 1]);
}

void RowFilling_begin(RowFilling *row, const View *v) {
    const Skill *skill = v->asked->skill;
    row->columns = skill->columns ? skill->columns(v) : (Strings){0};
    row->cells = NEW_ARRAY(row->arena, const char *, row->columns.count + 1);
    for (uint32_t i = 0; i <= row->columns.count; i++)
        row->cells[i] = "";
    row->has_moved = false;
    CellEditor_enter(&row->editor, (Spot){0, 1}, "");
}

/* In the first cell the left arrow goes back into the text, and the right one out of it. */
void RowFilling_take(RowFilling *row, Key key) {
    CellEditor *editor = &row->editor;
    uint32_t column = editor->at.column;
    bool is_within = editor->input.cursor < editor->input.runes.count;
    if (row->columns.count == 0) {
        Input_take(&editor->input, key);
    } else if ((key == LEFT_KEY && column > 1) || (key == RIGHT_KEY && !is_within)) {
        go_to(row, key == LEFT_KEY ? column - 1 : MIN(column + 1, row->columns.count));
    } else {
        editor->is_inside = !row->has_moved || is_within;
        CellEditor_take(editor, key);
    }
}

void RowFilling_retype(RowFilling *row, const char *text) {
    Input_set(&row->editor.input, text);
    row->editor.is_typing = true;
}

void RowFilling_click(RowFilling *row, const Hit *hit) {
    Spot at;
    if (CellEditor_is_hit(hit, &at))
        go_to(row, at.column);
}

static bool is_whole_row(const View *v, const char *text) {
    Judgement alone = Judgement_make(v->arena, v->notation, v->task, v->asked, text);
    return alone.is_right || (!alone.trouble && strchr(text, ' '));
}

const char *RowFilling_answer(const RowFilling *row, const View *v) {
    const char *typed = Input_text(v->arena, &row->editor.input, NONE);
    if (row->columns.count == 0 || (!row->has_moved && (!*typed || is_whole_row(v, typed))))
        return typed;
    Strings entries = {0};
    for (uint32_t i = 0; i < row->columns.count; i++) {
        const char *cell = cell_text(row, v->arena, i + 1);
        if (*Text_skip_spaces(cell))
            PUSH(v->arena, entries, Text_format(v->arena, "%s: %s", row->columns.at[i], cell));
    }
    return Text_join(v->arena, entries, "; ");
}

typedef struct {
    Sheet sheet;
    Sheet *table;
    const RowFilling *row;
} FilledTable;

static void make_row(const Sheet *sheet, const View *v, uint32_t index, Line *cells) {
    const FilledTable *self = (const FilledTable *)sheet;
    self->table->window = sheet->window;
    self->table->make(self->table, v, index, cells);
    for (uint32_t column = 1; index == sheet->focus_row && column < sheet->column_count; column++) {
        const char *text = cell_text(self->row, v->arena, column);
        Line shown =
            *text ? Line_head(v, Line_of(v, ROLE_PROSE, text), MAX(sheet->widths[column], 4) - 1)
                  : (Line){0};
        cells[column] =
            CellEditor_show(v, &self->row->editor, (Spot){0, column}, shown, sheet->widths[column]);
    }
}

static Sheet *with_cells(Sheet *table, const RowFilling *row);

static Sheet *briefer(const Sheet *sheet) {
    const FilledTable *self = (const FilledTable *)sheet;
    return with_cells(self->table->briefer(self->table), self->row);
}

static Sheet *with_cells(Sheet *table, const RowFilling *row) {
    enum { LEAST_WIDTH = 4 };
    FilledTable *self = NEW(table->v.arena, FilledTable);
    *self = (FilledTable){*table, table, row};
    self->sheet.make = make_row;
    self->sheet.briefer = table->briefer ? briefer : NULL;
    self->sheet.excerpt = NULL;
    self->sheet.focus_column = row->editor.at.column;
    for (uint32_t column = 1; column < table->column_count; column++)
        table->widths[column] = MAX(table->widths[column], LEAST_WIDTH);
    return &self->sheet;
}

void RowFilling_show(const RowFilling *row, Scene *scene) {
    for (uint32_t i = 0; i < 2 * SCENE_COLUMNS && row->columns.count > 0; i++) {
        SheetPair *pair = &scene->columns[i / 2];
        Sheet **sheet = i % 2 ? &pair->lower : &pair->upper;
        if (*sheet && (*sheet)->kind == SHEET_GRID && (*sheet)->points)
            *sheet = with_cells(*sheet, row);
    }
    scene->roomier = row->columns.count > 0 ? NULL : scene->roomier;
}
