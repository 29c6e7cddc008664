#include "present/marking/answer_grid.h"

#include "read/text/normalize.h"

#include <string.h>

const char *AnswerGrid_cell(const AnswerGrid *grid, Spot at) {
    return at.row < grid->rows.count ? grid->rows.at[at.row].at[at.column] : "";
}

bool AnswerGrid_is_blank(const AnswerGrid *grid) {
    FOR_EACH (const Strings, row, grid->rows)
        if (!Cells_are_blank(*row, grid->given))
            return false;
    return true;
}

uint32_t AnswerGrid_row_named(const AnswerGrid *grid, const char *name) {
    for (uint32_t row = 0; row < grid->rows.count; row++)
        if (Text_equal(grid->rows.at[row].at[0], name))
            return row;
    return NONE;
}

void AnswerGrid_insert_row(Arena *arena, AnswerGrid *grid, uint32_t row) {
    Strings cells = {NEW_ARRAY(arena, const char *, grid->head.count), grid->head.count, 0};
    FOR_EACH (const char *, cell, cells)
        *cell = "";
    PUSH(arena, grid->rows, cells);
    memmove(grid->rows.at + row + 1, grid->rows.at + row,
            (grid->rows.count - 1 - row) * sizeof cells);
    grid->rows.at[row] = cells;
}

void AnswerGrid_remove_row(AnswerGrid *grid, uint32_t row) {
    memmove(grid->rows.at + row, grid->rows.at + row + 1,
            (--grid->rows.count - row) * sizeof(Strings));
}

void AnswerGrid_set(Arena *arena, AnswerGrid *grid, Spot at, const char *text) {
    while (grid->rows.count <= at.row)
        AnswerGrid_insert_row(arena, grid, grid->rows.count);
    Strings *row = &grid->rows.at[at.row];
    row->at = Arena_copy(arena, row->at, row->count * sizeof *row->at);
    row->at[at.column] = Text_trim(arena, Text_printable(arena, text));
}

void GridWork_add_column(GridWork *w, Line head) {
    PUSH(w->arena, w->grid->head, Line_text(w->arena, head));
}

void GridWork_set(GridWork *w, Spot at, Line text) {
    AnswerGrid_set(w->arena, w->grid, at, Line_text(w->v->arena, text));
}

void GridWork_add(GridWork *w, const Line *cells, uint32_t count) {
    AnswerGrid_insert_row(w->arena, w->grid, w->grid->rows.count);
    for (uint32_t i = 0; i < count; i++)
        LAST(w->grid->rows).at[i] = Line_text(w->arena, cells[i]);
}

Writing GridWork_cell(const GridWork *w, Spot at) {
    return Writing_at(w->s, Normalize_text(w->s.arena, AnswerGrid_cell(w->grid, at)));
}

const char *GridWork_row_name(const GridWork *w, uint32_t row) {
    while (row > 0 && !*AnswerGrid_cell(w->grid, (Spot){row, 0}))
        row--;
    return AnswerGrid_cell(w->grid, (Spot){row, 0});
}

void GridWork_note(const GridWork *w, WorkPart *part, uint32_t element, uint32_t detail, Spot at) {
    PUSH(w->v->arena, part->sources, {element, detail, at});
}

void GridWork_garbled(const GridWork *w, WorkPart *part, Spot at) {
    PUSH(w->v->arena, part->garbled, {at, AnswerGrid_cell(w->grid, at)});
}
