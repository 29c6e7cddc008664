/* A parse as a list of configurations, each with the move that is made from it. */
#include "topics/trace/pictures.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/trace/configuration.h"
#include "topics/trace/move_fact.h"

/* No more of a stack, an input or an output is ever written. */
enum { LONGEST_ON_PAPER = 60, LONGEST_ON_SCREEN = 100 };
/* What a column can hold, in the order of the columns. */
typedef enum {
    PART_NUMBER,
    PART_MATCHED,
    PART_TRIPLE,
    PART_STACK,
    PART_STATES,
    PART_SYMBOLS,
    PART_INPUT,
    PART_ACTION,
    PART_OUTPUT,
    PART_COUNT
} TracePart;

typedef struct {
    Sheet sheet;
    Indices moves;        /* those that lead to a configuration, one for each row */
    bool has[PART_COUNT]; /* a column */
} TraceSheet;

static void choose_parts(const View *v, bool has_output_column, bool *has) {
    const Notation *n = v->notation;
    has[PART_NUMBER] = n->numbers_moves;
    has[PART_MATCHED] = n->shows_matched && v->c->top_down;
    has[PART_TRIPLE] = n->trace == TRACE_TRIPLES;
    has[PART_INPUT] = !has[PART_TRIPLE];
    has[PART_STATES] = has[PART_INPUT] && n->stack == STACK_SEPARATE && !v->c->top_down;
    has[PART_SYMBOLS] = has[PART_STATES];
    has[PART_STACK] = has[PART_INPUT] && !has[PART_STATES];
    has[PART_ACTION] = true;
    has[PART_OUTPUT] = has[PART_INPUT] && !n->hides_output && has_output_column;
}

static Line triple(const View *v, uint32_t move, uint32_t most) {
    Line stack = Configuration_stack(v, move, most);
    Line input = Configuration_input(v, move, most);
    Line output = Configuration_output(v, move, most);
    Line comma = Show_sign(v, ", ");
    Line turnstile = move > 0
                         ? Show_sign(v, "⊢ ")
                         : Show_text(v, Text_repeat(v->arena, " ", Line_width(Show_sign(v, "⊢ "))));
    return CAT(v, turnstile, Show_sign(v, "("), v->c->top_down ? input : stack, comma,
               v->c->top_down ? stack : input,
               v->notation->hides_output ? (Line){0}
                                         : CAT(v, comma, output.count > 0 ? output : Show_empty(v)),
               Show_sign(v, ")"));
}

/* The last move, so far, that was made from the configuration after `move`; or NONE. */
static uint32_t move_from(const View *v, uint32_t move) {
    uint32_t made = NONE;
    for (uint32_t next = move + 1;
         next <= v->at.move && v->parse->moves.at[next].kind != &MOVE_DERIVATION; next++) {
        made = next;
        if (Move_changes_configuration(&v->parse->moves.at[next]))
            break;
    }
    return made;
}

/* Writes a part of the configuration after the move. */
static Line part_text(const View *v, TracePart part, uint32_t move) {
    uint32_t most = v->is_screen ? LONGEST_ON_SCREEN : LONGEST_ON_PAPER;
    switch (part) {
    case PART_MATCHED:
        return Configuration_matched(v, move, most);
    case PART_TRIPLE:
        return triple(v, move, most);
    case PART_STATES:
        return Configuration_stack_part(v, move, most, ONLY_STATES);
    case PART_SYMBOLS:
        return Configuration_stack_part(v, move, most, ONLY_SYMBOLS);
    case PART_INPUT:
        return Configuration_input(v, move, most);
    case PART_OUTPUT:
        return Configuration_output(v, move, most);
    default:
        return Configuration_stack(v, move, most);
    }
}

static void make_trace_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const TraceSheet *self = (const TraceSheet *)sheet;
    uint32_t made = move_from(v, self->moves.at[row]);
    bool is_latest = made == v->at.move && !v->asked;
    Fact fact = Fact_of(&MOVE_FACT, made, v->at.parse);
    Line *cell = cells;
    for (TracePart part = 0; part < PART_COUNT; part++) {
        if (!self->has[part])
            continue;
        if (part == PART_NUMBER)
            *cell = Show_number(v, row + 1);
        else if (part != PART_ACTION)
            *cell = part_text(v, part, self->moves.at[row]);
        else if (made != NONE)
            *cell = Line_about(Line_head(v, Configuration_move(v, made), NONE), fact,
                               View_light(v, fact, is_latest));
        cell++;
    }
    Light light = is_latest ? LIGHT_PREMISE : LIGHT_NONE;
    cells[0] = CAT(v, Show_light(v, row == sheet->focus_row ? LIGHT_NEW : light), cells[0]);
}

static Line path_of_stack(const View *v, uint32_t width) {
    Indices entries = Configuration_top_entries(v, v->at.move, width);
    Line path = {0};
    while (entries.count > 0) {
        const StackEntry *entry = &v->parse->stack.at[POP(entries)];
        if (entry->symbol != NONE)
            Line_add(v, &path, Show_edge(v, entry->symbol));
        if (entry->row != NONE)
            Line_add(v, &path, Show_state(v, Lr_of(v->c)->automaton, entry->row));
    }
    return Line_tail(v, path, width);
}

static void add_footer(const View *v, Sheet *sheet, const char *label, Line line) {
    PUSH(v->arena, sheet->footer,
         CAT(v, Line_of(v, ROLE_QUIET, Text_format(v->arena, " %s ", label)), line));
}

static void add_footers(const View *v, Sheet *sheet) {
    if (!v->c->top_down)
        add_footer(v, sheet, _("path:"), path_of_stack(v, LONGEST_ON_SCREEN));
    add_footer(v, sheet, _("sentential form:"),
               Configuration_form(v, v->at.move, LONGEST_ON_SCREEN));
    const bool *has = ((const TraceSheet *)sheet)->has;
    if (has[PART_INPUT] && !has[PART_OUTPUT] && !v->notation->hides_output)
        add_footer(v, sheet, v->c->top_down ? _("output:") : _("output, last first:"),
                   Configuration_output(v, v->at.move, LONGEST_ON_SCREEN));
}

static Line triple_head(const View *v) {
    if (v->notation->hides_output)
        return Line_prose(v, v->c->top_down ? _("  (input, stack)") : _("  (stack, input)"));
    return Line_prose(v, v->c->top_down ? _("  (input, stack, output)")
                                        : _("  (stack, input, output)"));
}

static TraceSheet *sheet_with_head(const View *v, bool has_output_column) {
    static const char *const NAMES[PART_COUNT] = {
        [PART_NUMBER] = N_("Step"),   [PART_MATCHED] = N_("Matched"), [PART_STACK] = N_("Stack"),
        [PART_STATES] = N_("States"), [PART_SYMBOLS] = N_("Symbols"), [PART_INPUT] = N_("Input"),
        [PART_ACTION] = N_("Action"), [PART_OUTPUT] = N_("Output")};
    TraceSheet *self = SHEET_NEW(TraceSheet, v, Show_parse_title(v, v->parse), PART_COUNT);
    choose_parts(v, has_output_column, self->has);
    Lines head = {0};
    for (TracePart part = 0; part < PART_COUNT; part++) {
        if (!self->has[part])
            continue;
        if (part == PART_INPUT || (part == PART_OUTPUT && !v->c->top_down))
            self->sheet.flush_right |= 1U << head.count;
        Line name = part == PART_TRIPLE ? triple_head(v) : Line_prose(v, _(NAMES[part]));
        if (part == PART_STACK && v->notation->trace == TRACE_TWO_STACKS)
            name = Line_prose(v, _("Working stack"));
        PUSH(v->arena, head, head.count == 0 ? CAT(v, Show_light(v, LIGHT_NONE), name) : name);
    }
    self->sheet.column_count = head.count;
    Sheet_set_head(&self->sheet, head.at, head.count);
    return self;
}

Sheet *TraceSheet_blank(const View *v) {
    enum { SPARE_ROWS = 6, ROUND = 5, PAGE = 74, NUMBER_WIDTH = 4 };
    TraceSheet *self = sheet_with_head(v, true);
    Sheet *sheet = &self->sheet;
    uint32_t numbered = self->has[PART_NUMBER];
    uint32_t shares = sheet->column_count - numbered + self->has[PART_TRIPLE];
    for (uint32_t column = numbered; column < sheet->column_count; column++)
        sheet->widths[column] = (PAGE - numbered * NUMBER_WIDTH) / shares - sheet->gap;
    sheet->widths[numbered] *= 1 + self->has[PART_TRIPLE];
    sheet->is_blank = true;
    sheet->flush_right = 0;
    while (sheet->row_count < (v->parse->moves.count + SPARE_ROWS) / ROUND * ROUND)
        SHEET_ADD(sheet, numbered ? Show_number(v, sheet->row_count + 1) : (Line){0});
    return sheet;
}

Sheet *TraceSheet_make(const View *v, bool has_output_column) {
    TraceSheet *self = sheet_with_head(v, has_output_column);
    Sheet *sheet = &self->sheet;
    Sheet_allow_cuts(sheet);
    uint32_t rows = 0;
    for (uint32_t move = 0; move < v->parse->moves.count; move++) {
        if (Move_changes_configuration(&v->parse->moves.at[move]))
            PUSH(v->arena, self->moves, move);
        rows = move <= v->at.move ? self->moves.count : rows;
    }
    sheet->make = make_trace_row;

    sheet->row_count = self->moves.count;
    sheet->v.at.move = v->parse->moves.count - 1;
    Sheet_steady(sheet, v->at.step);
    sheet->v.at.move = v->at.move;
    sheet->row_count = rows;
    sheet->focus_row = rows - 1;
    sheet->follows_end = true;
    if (v->is_screen && !v->asked)
        add_footers(v, sheet);
    return sheet;
}
