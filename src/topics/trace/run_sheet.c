#include "topics/trace/run_sheet.h"

#include "present/document.h"
#include "present/show.h"

/* No more of a configuration is ever written. */
enum { LONGEST = 140 };

typedef struct {
    Sheet sheet;
    const RunKind *kind;
} RunSheet;

static bool is_move(const View *v, uint32_t step) {
    return step <= v->at.move && History_at(&v->parse->history, step).kind != &MOVE_DERIVATION;
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const RunSheet *self = (const RunSheet *)sheet;
    self->kind->configuration(v, row, LONGEST, cells);
    bool is_latest = row + 1 == v->at.move && !v->asked;
    if (is_move(v, row + 1)) {
        Fact fact = Fact_of(self->kind->fact, row + 1, v->at.parse);
        cells[sheet->column_count - 1] =
            Line_about(self->kind->move(v, row + 1), fact, View_light(v, fact, is_latest));
    }
    Light light = is_latest ? LIGHT_PREMISE : LIGHT_NONE;
    cells[0] = CAT(v, Show_light(v, row == sheet->focus_row ? LIGHT_NEW : light), cells[0]);
}

static RunSheet *sheet_with_head(const View *v, const RunKind *kind) {
    Lines head = {0};
    for (uint32_t i = 0; i < MOST_RUN_COLUMNS && kind->heads[i]; i++)
        PUSH(v->arena, head,
             CAT(v, i == 0 ? Show_light(v, LIGHT_NONE) : (Line){0},
                 *kind->heads[i] ? Line_prose(v, _(kind->heads[i])) : (Line){0}));
    RunSheet *self = SHEET_NEW(RunSheet, v, Show_parse_title(v, v->parse), head.count);
    Sheet_set_head(&self->sheet, head.at, head.count);
    self->kind = kind;
    return self;
}

Sheet *RunSheet_make(const View *v, const RunKind *kind, uint32_t count) {
    RunSheet *self = sheet_with_head(v, kind);
    Sheet *sheet = &self->sheet;
    Sheet_allow_cuts(sheet);
    sheet->flush_right = kind->flush_right;
    sheet->make = make_row;
    sheet->row_count = count;
    sheet->v.at.move = History_count(&v->parse->history) - 1;
    Sheet_steady(sheet, v->at.step);
    sheet->v.at.move = v->at.move;
    sheet->row_count = MIN(count, v->at.move + 1);
    sheet->focus_row = sheet->row_count - 1;
    sheet->follows_end = true;
    return sheet;
}

void RunSheet_print_blank(Document *d, const View *v, const RunKind *kind, uint32_t count) {
    enum { SPARE_ROWS = 6, ROUND = 5, PAGE = 74, MOST_ROWS = 200 };
    if (v->parse->is_refused)
        return;
    Sheet *sheet = &sheet_with_head(v, kind)->sheet;
    for (uint32_t column = 0; column < sheet->column_count; column++)
        sheet->widths[column] = PAGE / sheet->column_count - sheet->gap;
    sheet->is_blank = true;
    while (sheet->row_count < MIN(count + SPARE_ROWS, MOST_ROWS) / ROUND * ROUND)
        SHEET_ADD(sheet, {0});
    Document_titled_sheet(d, v, sheet);
}

Line RunSheet_input(const View *v, uint32_t position, uint32_t width) {
    Line line = {0};
    for (uint32_t at = position; at <= MIN(v->parse->request.sentence.count, position + width);
         at++)
        Line_list(v, &line, " ", Show_symbol(v, Parse_terminal_at(v->parse, at)));
    return Line_head(v, line, width);
}

void MoveWords_read(Typing *t, const MoveWords *moves) {
    Part part = {.id = MoveWords_take(&t->s, moves)};
    if (part.id == NONE)
        Typing_stumble(t, _("a move"));
    Typing_add(t, part);
    t->s.at += strlen(t->s.at);
}
