#include "topics/table/table_sheet.h"

#include "grammar/conventions.h"
#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "model/parse/recovery.h"
#include "present/show.h"
#include "topics/table/show_action.h"
#include "topics/table/table_facts.h"

/* How far the cells are shortened, so that the table fits. */
typedef enum { CELLS_IN_FULL, CELLS_SHORT, CELLS_BARE } Brevity;

/* In an LL table by lookahead, the rows and the columns change places on the page. */
typedef struct {
    Sheet sheet;
    Indices rows;
    Indices all_rows;
    Indices columns;           /* the lookaheads that have one */
    const Construction *other; /* that it is compared with, or NULL */
    Indices other_rows;        /* one for each of `rows` */
    Brevity brevity;
    bool is_excerpt;
} TableSheet;

bool TableSheet_is_turned(const View *v) {
    return v->c->top_down && v->notation->ll_by_lookahead;
}

static SymbolId first_goto_symbol(const View *v) {
    return v->c->table->by_state ? 0 : v->g->nonterminals.first;
}

static uint32_t goto_column(const Sheet *sheet, SymbolId symbol) {
    const View *v = &sheet->v;
    bool skips_end = v->c->table->by_state && symbol > v->g->end && !Grammar_shifts_end(v->g);
    return sheet->divider + Grammar_rank(v->g, symbol) - first_goto_symbol(v) - skips_end;
}

static uint32_t place_of(const TableSheet *self, LookaheadId column) {
    const Sheet *sheet = &self->sheet;
    const Table *table = sheet->v.c->table;
    if (self->columns.count == table->columns.count)
        return table->position[column];
    return Indices_find(&self->columns, column);
}

static bool is_struck(const View *v, EntryId entry) {
    uint32_t settlement = Table_settlement_of(v->c->table, entry);
    const Resolution *resolution = Table_resolution_against(v->c->table, entry);
    if (settlement == NONE && resolution)
        return resolution->born <= v->at.step;
    return settlement != NONE && v->c->table->settlements.at[settlement].born <= v->at.step;
}

static Light entry_light(const TableSheet *self, const View *v, EntryId entry, uint32_t index) {
    if (self->other)
        return Construction_has_match(v->c, entry, self->other, self->other_rows.at[index])
                   ? LIGHT_NONE
                   : LIGHT_NEW;
    const Resolution *resolution = Table_resolution_against(v->c->table, entry);
    bool is_new = View_is_news(v, v->c->table->entries.at[entry].born) ||
                  (resolution && View_is_news(v, resolution->born));
    if (v->c->table->entries.at[entry].struck && !v->cursor.kind &&
        View_is_news(v, v->c->table->settlements.at[Table_settlement_of(v->c->table, entry)].born))
        return v->is_screen ? LIGHT_NEW : LIGHT_NONE;
    return View_light(v, Fact_of(&ENTRY_FACT, entry, 0), is_new);
}

/* A prediction is first cut to its right side, and then to its number. */
static Line action_text(const TableSheet *self, const View *v, Action action) {
    if (self->brevity == CELLS_IN_FULL)
        return Show_action(v, action);
    if (action.kind == ACTION_PREDICT && self->brevity == CELLS_SHORT)
        return Show_tight(v, Grammar_rhs(v->g, action.target));
    if (action.kind == ACTION_PREDICT)
        return Show_production_number(v, action.target);
    Notation terse = *v->notation;
    terse.actions = self->brevity == CELLS_BARE ? ACTIONS_SHORT : terse.actions;
    View brief = *v;
    brief.notation = &terse;
    return Show_action(&brief, action);
}

static Line entry_text(const TableSheet *self, const View *v, EntryId entry, bool clashes,
                       Light light) {
    Line text = action_text(self, v, Table_action(v->c->table, entry));
    if (!is_struck(v, entry))
        return Line_about(clashes ? Line_as(text, ROLE_CLASH) : text,
                          Fact_of(&ENTRY_FACT, entry, 0), light);
    text = Line_as(CAT(v, Show_sign(v, "("), text, Show_sign(v, ")")), ROLE_STRUCK);
    uint32_t settlement = Table_settlement_of(v->c->table, entry);
    return Line_about(text,
                      settlement == NONE ? Fact_of(&ENTRY_FACT, entry, 0)
                                         : Fact_of(&SETTLEMENT_FACT, settlement, 0),
                      light);
}

/* On paper only a comparison has lights, and there they are a star behind the entry. */
static Line cell_text(const TableSheet *self, const View *v, Indices entries, uint32_t index) {
    uint32_t standing = 0;
    FOR_EACH (const EntryId, entry, entries)
        standing += !is_struck(v, *entry);
    Table_sort(v->c->table, &entries);
    Line text = {0};
    Light strongest = LIGHT_NONE;
    FOR_EACH (const EntryId, entry, entries) {
        Light light = entry_light(self, v, *entry, index);
        strongest = MAX(strongest, light);
        Line_list(v, &text, v->c->top_down ? " / " : "/",
                  entry_text(self, v, *entry, standing > 1, light));
        if (light != LIGHT_NONE && !v->is_screen)
            Line_put(v, &text, ROLE_SIGN, "*");
    }
    return CAT(v, Show_light(v, strongest), text);
}

/* Notations that spell actions out also say "error", once a row is done. */
static Line empty_cell(const TableSheet *self, const View *v, RowId row, LookaheadId column) {
    Range entries = Table_row(v->c->table, row);
    bool is_done = entries.end == 0 || v->c->table->entries.at[entries.end - 1].born <= v->at.step;
    if (is_done && !v->asked && Recovery_is_synch(v->c, (Cell){row, column}))
        return CAT(v, Show_light(v, LIGHT_NONE), Line_of(v, ROLE_QUIET, "synch"));
    if (v->notation->actions != ACTIONS_LONG || !is_done || self->brevity != CELLS_IN_FULL)
        return (Line){0};
    return CAT(v, Show_light(v, LIGHT_NONE), Line_of(v, ROLE_QUIET, "error"));
}

static Line row_name(const Sheet *sheet, const View *v, Line name, uint32_t row) {
    return row == sheet->focus_row && v->is_screen ? Line_as(name, ROLE_STRONG) : name;
}

static void make_row(const Sheet *sheet, const View *v, uint32_t index, Line *cells) {
    const TableSheet *self = (const TableSheet *)sheet;
    const Table *table = v->c->table;
    RowId row = self->rows.at[index];
    Indices *entries = NEW_ARRAY(v->arena, Indices, sheet->column_count);
    FOR_RANGE (id, Table_row(table, row)) {
        const Entry *entry = &table->entries.at[id];
        if (entry->born > v->at.step)
            break;
        uint32_t column = entry->kind == ACTION_GOTO ? goto_column(sheet, entry->column)
                                                     : 1 + place_of(self, entry->column);
        if (column >= sheet->window.first && column < sheet->window.end)
            PUSH(v->arena, entries[column], id);
    }
    cells[0] = row_name(sheet, v, Show_row(v, row), index);
    for (uint32_t column = MAX(sheet->window.first, 1);
         column < MIN(sheet->window.end, sheet->column_count); column++) {
        if (entries[column].count > 0)
            cells[column] = cell_text(self, v, entries[column], index);
        else if (column <= self->columns.count)
            cells[column] = empty_cell(self, v, row, self->columns.at[column - 1]);
    }
}

static void make_turned_row(const Sheet *sheet, const View *v, uint32_t index, Line *cells) {
    const TableSheet *self = (const TableSheet *)sheet;
    LookaheadId column = self->columns.at[index];
    cells[0] = row_name(sheet, v, Show_lookahead(v, column), index);
    for (uint32_t i = MAX(sheet->window.first, 1); i < MIN(sheet->window.end, sheet->column_count);
         i++) {
        Indices entries = {0};
        Table_find(v->arena, v->c->table, (Cell){self->rows.at[i - 1], column}, true, &entries);
        while (entries.count > 0 && v->c->table->entries.at[LAST(entries)].born > v->at.step)
            entries.count--;
        cells[i] = entries.count > 0 ? cell_text(self, v, entries, i - 1)
                                     : empty_cell(self, v, self->rows.at[i - 1], column);
    }
}

/* With longer lookaheads, the very columns would give the answer to a question away. */
static Indices shown_columns(const View *v) {
    const Table *table = v->c->table;
    if (!v->asked || v->c->la->k == 1)
        return table->columns;
    bool *is_used = NEW_ARRAY(v->arena, bool, table->columns.count);
    FOR_EACH (const Entry, entry, table->entries)
        if (entry->born <= v->at.step && entry->kind != ACTION_GOTO)
            is_used[table->position[entry->column]] = true;
    Indices columns = {0};
    for (uint32_t i = 0; i < table->columns.count; i++)
        if (is_used[i])
            PUSH(v->arena, columns, table->columns.at[i]);
    return columns;
}

static Lines table_head(const View *v, Indices rows, Indices columns) {
    Lines head = {0};
    Line indent = Show_light(v, LIGHT_NONE);
    PUSH(v->arena, head, {0});
    FOR_EACH (const uint32_t, across, TableSheet_is_turned(v) ? rows : columns) {
        Line name = Line_of(v, ROLE_WORD, "action");
        if (TableSheet_is_turned(v))
            name = Show_row(v, *across);
        else if (!v->c->table->by_state)
            name = Show_lookahead(v, *across);
        PUSH(v->arena, head, CAT(v, indent, name));
    }
    Symbols gotos =
        v->c->top_down ? (Symbols){0} : Conventions_columns(v->arena, v->g, first_goto_symbol(v));
    FOR_EACH (const SymbolId, symbol, gotos)
        PUSH(v->arena, head, CAT(v, indent, Show_symbol(v, *symbol)));
    return head;
}

/* Where there are too many cells to measure, each column has room for one action. */
static void reserve_room(const View *v, Sheet *sheet) {
    uint32_t last = Table_row_count(v->c->table) - 1;
    if (v->c->top_down || !v->is_screen || sheet->row_count < 100)
        return;
    sheet->widths[0] = Line_width(Show_row(v, last));
    for (uint32_t column = 1; column < sheet->column_count; column++)
        sheet->widths[column] =
            MAX(sheet->widths[column], sheet->widths[0] + (column < sheet->divider ? 2 : 1));
}

/* The columns are as wide as all rows need in the end, so that they do not move. */
static void measure(TableSheet *self) {
    Sheet *sheet = &self->sheet;
    const View *v = &sheet->v;
    TableSheet whole = *self;
    whole.rows = TableSheet_is_turned(v) ? self->rows : self->all_rows;
    whole.other = NULL;
    whole.sheet.row_count = TableSheet_is_turned(v) ? self->columns.count : self->all_rows.count;
    reserve_room(v, &whole.sheet);
    Sheet_steady(&whole.sheet, View_end_of(v, LAST(v->c->history.phases)));
    if (!v->is_screen && sheet->briefer && v->c->top_down)
        Sheet_measure(sheet);
}

static Sheet *briefer(const Sheet *table) {
    TableSheet *self = Arena_copy(table->v.arena, table, sizeof(TableSheet));
    Sheet *sheet = &self->sheet;
    sheet->widths = NEW_ARRAY(sheet->v.arena, uint32_t, sheet->column_count);
    Sheet_widen(sheet, sheet->head, sheet->widths);
    self->brevity++;
    measure(self);
    sheet->briefer = self->brevity < CELLS_BARE ? briefer : NULL;
    if (TableSheet_is_bare(sheet) && !self->is_excerpt)
        sheet->title = SAY(&sheet->v, _("{1}, with the productions' numbers"), sheet->title);
    return sheet;
}

Sheet *TableSheet_make(const View *v, Indices rows) {
    enum { MOST_CELLS_TO_SHORTEN = 3000 };
    Indices all = {0};
    for (RowId row = 0; row < Table_row_count(v->c->table); row++)
        PUSH(v->arena, all,
             Lr_of(v->c)->automaton ? Automaton_listed(Lr_of(v->c)->automaton, row) : row);
    Indices columns = shown_columns(v);
    rows = rows.count > 0 ? rows : all;
    Lines head = table_head(v, rows, columns);
    TableSheet *self = SHEET_NEW(
        TableSheet, v, SAY(v, _("{1} table"), Show_method(v, Method_of_table(v->c->method))),
        head.count);
    Sheet *sheet = &self->sheet;
    Sheet_set_head(sheet, head.at, head.count);
    self->rows = rows;
    self->all_rows = all;
    self->columns = columns;
    sheet->row_count = TableSheet_is_turned(v) ? columns.count : rows.count;
    sheet->full_height = sheet->row_count;
    sheet->briefer =
        (uint64_t)all.count * v->c->table->columns.count <= MOST_CELLS_TO_SHORTEN ? briefer : NULL;
    sheet->make = TableSheet_is_turned(v) ? make_turned_row : make_row;
    sheet->fixed = 1;
    sheet->kind = SHEET_GRID;
    sheet->gap = v->is_screen ? 1 : 2;
    if (!v->c->top_down) {
        sheet->flush_right = 1;
        sheet->divider = 1 + columns.count;
        sheet->parts[0] = Line_of(v, ROLE_WORD, "ACTION");
        sheet->parts[1] = Line_of(v, ROLE_WORD, "GOTO");
    }
    measure(self);
    return sheet;
}

Sheet *TableSheet_excerpt(const Sheet *table, Indices rows) {
    TableSheet *self = Arena_copy(table->v.arena, table, sizeof(TableSheet));
    self->rows = rows;
    self->is_excerpt = true;
    self->sheet.row_count = rows.count;
    return &self->sheet;
}

void TableSheet_focus(Sheet *table, Cell cell, bool is_goto) {
    const TableSheet *self = (const TableSheet *)table;
    uint32_t row = Indices_find(&self->rows, cell.row);
    uint32_t column =
        is_goto ? goto_column(table, cell.column) - 1 : Indices_find(&self->columns, cell.column);
    table->focus_row = TableSheet_is_turned(&table->v) ? column : row;
    table->focus_column = 1 + (TableSheet_is_turned(&table->v) ? row : column);
}

/* A name such as 36 would tell which states merge. */
static Line blank_row_name(const View *v, RowId row, uint32_t index) {
    bool tells = Lr_of(v->c)->merge && Lr_of(v->c)->merge->named_after_members;
    return tells ? Show_number(v, index + v->notation->first_state) : Show_row(v, row);
}

static void make_blank_row(const Sheet *sheet, const View *v, uint32_t index, Line *cells) {
    const TableSheet *self = (const TableSheet *)sheet;
    if (TableSheet_is_turned(v) && index < self->columns.count)
        cells[0] = Show_lookahead(v, self->columns.at[index]);
    else if (!TableSheet_is_turned(v) && index < self->rows.count)
        cells[0] = blank_row_name(v, self->rows.at[index], index);
}

/* Which states, contexts and longer lookaheads there are is a part of the answer, and so is their
 * number. */
static void hide_answers(const View *v, TableSheet *self) {
    enum { SPARE_ROWS = 5, ROUND = 4, NAME_WIDTH = 5 };
    Sheet *sheet = &self->sheet;
    bool is_turned = TableSheet_is_turned(v);
    bool hides_rows = !v->c->top_down || Ll_of(v->c)->contexts;
    bool hides_columns = v->c->la->k > 1;
    for (uint32_t i = 0;
         is_turned ? hides_rows && i < self->rows.count : hides_columns && i < self->columns.count;
         i++)
        sheet->head[1 + i] = (Line){0};
    if (!(is_turned ? hides_columns : hides_rows))
        return;
    self->rows.count = 0;
    self->columns.count = 0;
    sheet->widths[0] = NAME_WIDTH;
    sheet->row_count = (sheet->row_count + SPARE_ROWS) / ROUND * ROUND;
}

Sheet *TableSheet_blank(const View *v, bool is_for_exam) {
    enum { PAGE = 76, LEAST_CELL = 4 };
    Sheet *sheet = TableSheet_make(v, (Indices){0});
    Sheet_measure(sheet);
    uint32_t widest = 6;
    for (uint32_t column = 1; column < sheet->column_count; column++)
        widest = MAX(widest, MIN(sheet->widths[column], 12));
    widest = MIN(widest, MAX(PAGE / sheet->column_count, LEAST_CELL + sheet->gap) - sheet->gap);
    for (uint32_t column = 1; column < sheet->column_count; column++)
        sheet->widths[column] = MAX(Line_width(sheet->head[column]), widest);
    if (is_for_exam)
        hide_answers(v, (TableSheet *)sheet);
    sheet->make = make_blank_row;
    sheet->is_blank = true;
    return sheet;
}

void TableSheet_compare(Sheet *table, const Construction *other, Indices other_rows) {
    TableSheet *self = (TableSheet *)table;
    self->other = other;
    self->other_rows = other_rows;
    table->short_title = Show_method(&table->v, table->v.c->method);
}

bool TableSheet_is_bare(const Sheet *table) {
    return table->v.c->top_down && ((const TableSheet *)table)->brevity == CELLS_BARE;
}
