#include "topics/trace/trace_sheet.h"

#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/trace/configuration.h"
#include "topics/trace/move_fact.h"

enum { WIDTH_ON_PAPER = 60 };
enum { PART_STACK, PART_INPUT, PART_OUTPUT, PART_ACTION, PART_COUNT };

typedef struct {
    Sheet sheet;
    Indices moves; /* those that lead to a configuration, one for each row */
    uint32_t room[PART_COUNT];
} TraceSheet;

static Line triple(const View *v, uint32_t move, const uint32_t *room) {
    Line stack = Configuration_stack(v, move, room[PART_STACK]);
    Line input = Configuration_input(v, move, room[PART_INPUT]);
    Line output = Configuration_output(v, move, room[PART_OUTPUT]);
    Line comma = Show_sign(v, ", ");
    Line turnstile = move > 0
                         ? Show_sign(v, "⊢ ")
                         : Show_text(v, Text_repeat(v->arena, " ", Line_width(Show_sign(v, "⊢ "))));
    return CAT(v, turnstile, Show_sign(v, "("), v->c->top_down ? input : stack, comma,
               v->c->top_down ? stack : input, comma, output.count > 0 ? output : Show_empty(v),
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

static void make_trace_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const TraceSheet *self = (const TraceSheet *)sheet;
    uint32_t move = self->moves.at[row];
    uint32_t made = move_from(v, move);
    const uint32_t *room = self->room;
    Line mark = Show_mark(v, row == sheet->focus_row
                                 ? MARK_NEW
                                 : (made == v->at.move && !v->asked ? MARK_PREMISE : MARK_NONE));
    bool is_triple = v->notation->trace == TRACE_TRIPLES;
    *cells++ =
        CAT(v, mark,
            is_triple ? triple(v, move, room) : Configuration_stack(v, move, room[PART_STACK]));
    if (!is_triple)
        *cells++ = Configuration_input(v, move, room[PART_INPUT]);
    Fact fact = Fact_of(&MOVE_FACT, made, v->at.parse);
    if (made != NONE)
        *cells = Line_head(v,
                           Line_about(Configuration_move(v, made), fact,
                                      View_mark(v, fact, made == v->at.move && !v->asked)),
                           room[PART_ACTION]);
    if (sheet->column_count == 4)
        cells[1] = Configuration_output(v, move, room[PART_OUTPUT]);
}

static Line path_of_stack(const View *v, uint32_t width) {
    Indices entries = Configuration_top_entries(v, v->at.move, width);
    Line path = {0};
    while (entries.count > 0) {
        const StackEntry *entry = &v->parse->stack.at[POP(entries)];
        if (entry->symbol != NONE)
            Line_add(v, &path, Show_edge(v, entry->symbol));
        if (entry->row != NONE)
            Line_add(v, &path, Show_state(v, v->c->automaton, entry->row));
    }
    return Line_tail(v, path, width);
}

static void add_footer(const View *v, Sheet *sheet, const char *label, Line line) {
    PUSH(v->arena, sheet->footer,
         CAT(v, Line_of(v, ROLE_QUIET, Text_format(v->arena, " %s ", label)), line));
}

static void add_footers(const View *v, Sheet *sheet, uint32_t room) {
    if (!v->c->top_down)
        add_footer(v, sheet, _("path:"), path_of_stack(v, room));
    add_footer(v, sheet, _("sentential form:"), Configuration_form(v, v->at.move, room - 11));
    if (sheet->column_count == 3)
        add_footer(v, sheet, v->c->top_down ? _("output:") : _("output, last first:"),
                   Configuration_output(v, v->at.move, room - 13));
}

static void set_trace_head(const View *v, Sheet *sheet) {
    Line indent = Show_mark(v, MARK_NONE);
    Line action = Line_prose(v, _("Action"));
    if (v->notation->trace == TRACE_TRIPLES)
        SHEET_HEAD(sheet,
                   CAT(v, indent,
                       Line_prose(v, v->c->top_down ? _("  (input, stack, output)")
                                                    : _("  (stack, input, output)"))),
                   action);
    else
        SHEET_HEAD(sheet,
                   CAT(v, indent,
                       Line_prose(v, v->notation->trace == TRACE_TWO_STACKS ? _("Working stack")
                                                                            : _("Stack"))),
                   Line_prose(v, _("Input")), action, Line_prose(v, _("Output")));
    sheet->flush_right = v->notation->trace == TRACE_TRIPLES ? 0 : (v->c->top_down ? 2 : 2 | 8);
}

static void measure_parts(const View *v, uint32_t room, uint32_t *widths) {
    enum { SAMPLE = 48 };
    uint32_t count = v->parse->moves.count;
    for (uint32_t move = 0; move < count; move += 1 + count / SAMPLE) {
        bool is_action = move > 0 && Move_changes_configuration(&v->parse->moves.at[move]);
        const Line parts[] = {[PART_STACK] = Configuration_stack(v, move, room),
                              [PART_INPUT] = Configuration_input(v, move, room),
                              [PART_OUTPUT] = Configuration_output(v, move, room),
                              [PART_ACTION] = is_action ? Configuration_move(v, move) : (Line){0}};
        for (uint32_t part = 0; part < PART_COUNT; part++)
            widths[part] = MAX(widths[part], Line_width(parts[part]));
    }
}

/* Each part gets what it needs. If that is too much, the widest gives way, and the output first. */
static void share_room(const View *v, TraceSheet *self, uint32_t room) {
    const Sheet *sheet = &self->sheet;
    enum { LEAST = 8 };
    const uint32_t readiness[PART_COUNT] = {
        [PART_STACK] = 3, [PART_INPUT] = 3, [PART_OUTPUT] = 5, [PART_ACTION] = 2};
    uint32_t *widths = self->room;
    uint32_t used = v->notation->trace == TRACE_TRIPLES ? 14 : 2 + 2 * sheet->column_count;
    for (uint32_t part = 0; part < PART_COUNT; part++)
        widths[part] = LEAST;
    measure_parts(v, room, widths);
    if (sheet->column_count == 3)
        widths[PART_OUTPUT] = 0;
    for (uint32_t part = 0; part < PART_COUNT; part++)
        used += widths[part];
    for (; used > room; used--) {
        uint32_t widest = 0;
        for (uint32_t part = 1; part < PART_COUNT; part++)
            if (widths[part] * readiness[part] > widths[widest] * readiness[widest])
                widest = part;
        widths[widest]--;
    }
}

Sheet *TraceSheet_make(const View *v, uint32_t room) {
    bool is_screen = View_is_screen(v);
    uint32_t columns = v->notation->trace == TRACE_TRIPLES ? 2 : (room < 90 ? 3 : 4);
    TraceSheet *self = SHEET_NEW(TraceSheet, v, Show_parse_title(v, v->parse), columns);
    Sheet *sheet = &self->sheet;
    for (uint32_t part = 0; part < PART_COUNT; part++)
        self->room[part] = part == PART_ACTION ? NONE : WIDTH_ON_PAPER;
    if (is_screen)
        share_room(v, self, room);
    uint32_t rows = 0;
    for (uint32_t move = 0; move < v->parse->moves.count; move++) {
        if (Move_changes_configuration(&v->parse->moves.at[move]))
            PUSH(v->arena, self->moves, move);
        rows = move <= v->at.move ? self->moves.count : rows;
    }
    sheet->make = make_trace_row;
    set_trace_head(v, sheet);
    sheet->row_count = self->moves.count;
    sheet->v.at.move = v->parse->moves.count - 1;
    Sheet_steady(sheet, v->at.step);
    sheet->v.at.move = v->at.move;
    sheet->row_count = rows;
    sheet->focus_row = rows - 1;
    sheet->follows_end = true;
    if (is_screen && !v->asked)
        add_footers(v, sheet, MAX(room, 34) - 11);
    return sheet;
}
