#include "present/marking/answer_sheet.h"

#include "base/heap.h"
#include "present/grammar_text.h"
#include "present/show.h"
#include "tutor/lesson.h"

#include <inttypes.h>
#include <string.h>

/* Grids are written in full and in Unicode, wherever they are shown. */
static View plain_view(const View *v) {
    return View_make(v->arena, v->lesson, CHARSET_UNICODE);
}

static const char *short_hash(Arena *arena, const char *text) {
    return Text_format(arena, "%06" PRIx64, Text_hash(TEXT_HASH_START, text) >> 40);
}

const char *AnswerSheet_grammar_hash(const View *v) {
    const Grammar *g = v->lesson->plain;
    Buffer rules = Buffer_make(v->arena);
    for (ProductionId p = 0; p < g->productions.count; p++)
        Buffer_add(&rules, Text_format(v->arena, "%s:%s\n", Grammar_name(g, Grammar_lhs(g, p)),
                                       GrammarText_symbols(v->arena, g, Grammar_rhs(g, p))));
    if (Lesson_language(v->lesson).described)
        Buffer_add(&rules, Lesson_language(v->lesson).described->text);
    return short_hash(v->arena, Buffer_text(&rules));
}

/* A tag stays the same in every language, and when tasks or sentences are added. */
static const char *tag_of(const View *v, const PartKind *kind) {
    const char *scope = kind->form->scope ? kind->form->scope(v) : v->c->method->key;
    const char *tag = Text_format(v->arena, "%s.%s", kind->key, scope);
    if (!kind->is_of_parse)
        return tag;
    return Text_format(v->arena, "%s.%s", tag,
                       short_hash(v->arena, v->parse->request.text
                                                ? v->parse->request.text
                                                : GrammarText_symbols(v->arena, v->g,
                                                                      v->parse->request.sentence)));
}

AnswerGrid *AnswerSheet_find(const AnswerSheet *sheet, const View *of_part, const PartKind *kind) {
    const char *tag = kind->form ? tag_of(of_part, kind) : "";
    FOR_EACH (AnswerGrid, grid, sheet->grids)
        if (Text_equal(grid->tag, tag))
            return grid;
    return NULL;
}

const AnswerGrid *AnswerSheet_consulted(const GridWork *w, uint32_t back) {
    const PartForm *form = w->grid->kind->form;
    const char *keys = !form->needs_earlier || form->needs_earlier(w->v) ? form->consults : NULL;
    VEC(const PartKind *) kinds = {0};
    for (const PartKind *const *kind = w->v->task->method->parts; keys && *kind != w->grid->kind;
         kind++)
        if ((*kind)->form && strstr(keys, (*kind)->key) &&
            (!(*kind)->is_asked || (*kind)->is_asked(w->v)))
            PUSH(w->v->arena, kinds, *kind);
    return back < kinds.count ? AnswerSheet_find(w->sheet, w->v, kinds.at[kinds.count - 1 - back])
                              : NULL;
}

GridWork AnswerSheet_work(const AnswerSheet *sheet, AnswerGrid *grid, const View *v) {
    View plain = plain_view(v);
    View *own = NEW(v->arena, View);
    *own = WorkPart_view(&(WorkPart){.task = grid->task, .parse = grid->parse}, &plain);
    return (GridWork){own, Writing_make(v->arena, v->g, v->notation, own->c->method->k, ""), sheet,
                      grid, sheet->arena};
}

static void add_grid(AnswerSheet *sheet, const View *v, AnswerGrid grid) {
    GridWork w = AnswerSheet_work(sheet, &grid, v);
    const PartKind *kind = grid.kind;
    if (!kind->form || (kind->is_asked && !kind->is_asked(w.v)) ||
        (kind->is_of_parse && w.v->parse->is_refused) || PartKind_weight(kind, v->lesson) == 0 ||
        AnswerSheet_find(sheet, w.v, kind))
        return;
    grid.tag = Text_format(sheet->arena, "%s", tag_of(w.v, kind));
    grid.title = Line_text(sheet->arena, kind->name(w.v));
    kind->form->blank(&w);
    PUSH(sheet->arena, sheet->grids, grid);
}

AnswerSheet AnswerSheet_blank(Arena *arena, const View *v) {
    AnswerSheet sheet = {.arena = arena};
    for (uint32_t index = 0; index < v->lesson->tasks.count; index++) {
        const Task *task = v->lesson->tasks.at[index];
        for (uint32_t parse = NONE;
             task->method->parts && task->c && parse != MIN(task->written, task->parses.count);
             parse++)
            for (const PartKind *const *kind = task->method->parts; *kind; kind++)
                if ((*kind)->is_of_parse == (parse != NONE))
                    add_grid(&sheet, v, (AnswerGrid){*kind, index, parse, .given = 1});
    }
    return sheet;
}

void AnswerSheet_solve(AnswerSheet *sheet, const View *v) {
    FOR_EACH (AnswerGrid, grid, sheet->grids) {
        GridWork w = AnswerSheet_work(sheet, grid, v);
        grid->kind->form->solve(&w);
    }
}

static uint32_t column_headed(Strings cells, const char *head) {
    for (uint32_t i = 0; i < cells.count; i++)
        if (Text_equal(cells.at[i], head))
            return i;
    return NONE;
}

/* Gives the row that has all the heads of the grid, wherever sorting has put it; or else NONE. */
static uint32_t find_head(const AnswerGrid *grid, FormRows rows) {
    for (uint32_t row = 0; row < rows.count; row++) {
        uint32_t found = 0;
        FOR_EACH (const char *, head, grid->head)
            found += column_headed(rows.at[row].cells, *head) != NONE;
        if (found == grid->head.count)
            return row;
    }
    return NONE;
}

/* Puts the cells in the order of the grid's columns. Heads in another language stand in that order
 * already. A filled cell under no head makes it fail. */
static bool arrange(Arena *arena, const AnswerGrid *grid, Strings head, FormRow *row) {
    Strings cells = {0};
    uint32_t filled = 0;
    FOR_EACH (const char *, cell, row->cells)
        filled += **cell != '\0';
    for (uint32_t i = 0; i < grid->head.count; i++) {
        bool is_in_place = i >= head.count || Text_equal(head.at[i], grid->head.at[i]);
        uint32_t column = is_in_place ? i : column_headed(head, grid->head.at[i]);
        PUSH(arena, cells,
             column < row->cells.count ? Text_printable(arena, row->cells.at[column]) : "");
        filled -= *LAST(cells) != '\0';
    }
    row->cells = filled == 0 ? cells : row->cells;
    return filled == 0;
}

/* A row without a number stays behind the one above it. */
static void add_in_order(Arena *arena, AnswerGrid *grid, FormRows rows) {
    Heap order = {0};
    for (uint32_t i = 0, number = 0; i < rows.count; i++) {
        uint32_t own = 0;
        number = Text_to_number(rows.at[i].cells.at[0], &own) && grid->row_kind == ROWS_NUMBERED
                     ? own
                     : number;
        Heap_push(arena, &order, (uint64_t)number << 32 | i, i);
    }
    while (order.count > 0) {
        Strings cells = rows.at[Heap_pop(&order).value].cells;
        cells.at[0] = grid->row_kind == ROWS_NUMBERED ? "" : cells.at[0];
        if (!Cells_are_blank(cells, 0))
            PUSH(arena, grid->rows, cells);
    }
}

/* A row is known by its name; or where a notation has changed the names, by its place. */
static void add_by_name(AnswerSheet *sheet, AnswerGrid *grid, FormRows rows) {
    for (uint32_t i = 0; i < rows.count; i++) {
        Strings cells = rows.at[i].cells;
        uint32_t row = AnswerGrid_row_named(grid, cells.at[0]);
        row =
            row == NONE && rows.count == grid->rows.count && !sheet->is_for_other_grammar ? i : row;
        if (Cells_are_blank(cells, 1))
            continue;
        if (row == NONE || !Cells_are_blank(grid->rows.at[row], 1)) {
            PUSH(sheet->arena, sheet->strays, rows.at[i]);
            continue;
        }
        cells.at[0] = grid->rows.at[row].at[0];
        grid->rows.at[row] = cells;
    }
}

/* A first row that is not the grid's head may be that head in another language. It is none if it
 * begins with a number or with the name of a row. */
static bool may_be_head(const AnswerGrid *grid, Strings cells) {
    return cells.count > 0 && !Rune_is_digit((Rune)*cells.at[0]) &&
           AnswerGrid_row_named(grid, cells.at[0]) == NONE;
}

/* True of a row that only names the two halves of a table. */
static bool names_halves(Strings cells) {
    FOR_EACH (const char *, cell, cells)
        if (**cell && !Text_among(*cell, (const char *const[]){"action", "goto", NULL}))
            return false;
    return true;
}

static void load_grid(AnswerSheet *sheet, AnswerGrid *grid, const FormSection *section) {
    uint32_t head = find_head(grid, section->rows);
    bool is_foreign = head == NONE && sheet->is_for_other_grammar;
    FormRows rows = {0};
    for (uint32_t i = 0; i < section->rows.count; i++) {
        FormRow row = section->rows.at[i];
        if (i == head || (head == NONE && i == 0 && may_be_head(grid, row.cells)) ||
            names_halves(row.cells))
            continue;
        if (!is_foreign &&
            arrange(sheet->arena, grid, head == NONE ? (Strings){0} : section->rows.at[head].cells,
                    &row))
            PUSH(sheet->arena, rows, row);
        else if (!Cells_are_blank(row.cells, 1))
            PUSH(sheet->arena, sheet->strays, row);
    }
    grid->helps = section->helps;
    if (grid->row_kind == ROWS_NAMED)
        add_by_name(sheet, grid, rows);
    else
        add_in_order(sheet->arena, grid, rows);
}

void AnswerSheet_load(AnswerSheet *sheet, const View *v, const FormFile *form) {
    sheet->is_for_other_grammar = !Text_equal(form->grammar_hash, AnswerSheet_grammar_hash(v));
    FOR_EACH (const FormRow, stray, form->strays)
        PUSH(sheet->arena, sheet->strays, *stray);
    FOR_EACH (const FormSection, section, form->sections) {
        AnswerGrid *grid = sheet->grids.at;
        while (grid && grid < sheet->grids.at + sheet->grids.count &&
               !Text_equal(grid->tag, section->tag))
            grid++;
        if (grid && grid < sheet->grids.at + sheet->grids.count)
            load_grid(sheet, grid, section);
        else
            PUSH(sheet->arena, sheet->foreign, *section);
    }
}

Lines AnswerSheet_assignment(const View *of_part) {
    const Task *task = of_part->task;
    Strings words = task->method->hides_grammar ? task->notes : task->asks;
    Lines lines = {0};
    PUSH(of_part->arena, lines, task->method->assignment(of_part, task));
    if (words.count > 0)
        PUSH(of_part->arena, lines, Show_text(of_part, Text_join(of_part->arena, words, " ")));
    return lines;
}

Lines AnswerSheet_grammar(const View *v, const PartForm *form) {
    if (form->grammar)
        return form->grammar(v);
    Lines lines = {0};
    for (ProductionId p = !v->c->is_augmented;
         p < v->g->productions.count && !v->task->method->hides_grammar; p++)
        PUSH(v->arena, lines,
             CAT(v, Line_as(Show_production_number(v, p), ROLE_QUIET), Show_text(v, " "),
                 Show_production(v, p)));
    return lines;
}
