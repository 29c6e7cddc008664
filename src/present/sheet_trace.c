#include "present/sheet_trace.h"

#include "base/text.h"
#include "model/parse/parser.h"
#include "present/show.h"
#include "present/show_lr.h"

enum { WIDTH_ON_PAPER = 60, LONGEST_DERIVATION = 300 };
enum { PART_STACK, PART_INPUT, PART_OUTPUT, PART_ACTION, PART_COUNT };

static bool is_ll(const View *v) {
    return Construction_is_ll(v->c);
}

/* Triples are written without spaces, if a digit can then only be part of a state. */
static bool is_tight(const View *v) {
    if (v->notation->trace != TRACE_TRIPLES || !v->short_names)
        return false;
    for (SymbolId symbol = 0; symbol < v->g->goal && !is_ll(v); symbol++)
        if (Rune_is_digit((Rune)*Grammar_name(v->g, symbol)))
            return false;
    return true;
}

static void add_spaced(const View *v, Line *line, bool tight, Line more) {
    if (line->count > 0 && !tight)
        Line_put(v, line, ROLE_SIGN, " ");
    Line_add(v, line, more);
}

/* From the top down, as many entries as can be seen in that width. */
static Indices top_entries(const View *v, uint32_t move, uint32_t width) {
    Indices entries = {0};
    for (StackId id = v->parse->moves.at[move].stack; id != NONE && entries.count <= width;
         id = v->parse->stack.at[id].below)
        PUSH(v->arena, entries, id);
    return entries;
}

/* How many entries the move of this step took off that stack: the handle. */
static uint32_t handle_length(const View *v, uint32_t move) {
    const Move *now = &v->parse->moves.at[v->at.move];
    if (!View_is_screen(v) || v->asked || v->at.is_verdict || move == v->at.move ||
        now[-1].stack != v->parse->moves.at[move].stack)
        return 0;
    if (now->kind == MOVE_REDUCE)
        return Grammar_rhs(v->g, Table_action(v->c->table, now->entry).target).count;
    return now->kind == MOVE_PREDICT || now->kind == MOVE_MATCH;
}

Line Sheets_stack(const View *v, uint32_t move, uint32_t width) {
    Indices entries = top_entries(v, move, width);
    bool tight = is_tight(v);
    bool top_first = is_ll(v) && v->notation->trace != TRACE_TWO_STACKS;
    uint32_t handle = v->at.move > 0 ? handle_length(v, move) : 0;
    Line line =
        v->notation->trace == TRACE_TWO_STACKS && !is_ll(v) ? Show_symbol(v, v->g->end) : (Line){0};
    for (uint32_t i = 0; i < entries.count; i++) {
        uint32_t depth = top_first ? i : entries.count - 1 - i;
        const StackEntry *entry = &v->parse->stack.at[entries.at[depth]];
        Line shown = entry->symbol == NONE ? (Line){0} : Show_symbol(v, entry->symbol);
        if (entry->state != NONE)
            add_spaced(v, &shown, tight, Show_number(v, Construction_label(v->c, entry->state)));
        if (depth < handle)
            Line_about(shown, (Fact){0}, MARK_PREMISE);
        add_spaced(v, &line, tight, shown);
    }
    return (top_first ? Line_head : Line_tail)(v, line, width);
}

static Symbols input_after(const View *v, uint32_t position, uint32_t most) {
    Symbols sentence = v->parse->request.sentence;
    return position == sentence.count
               ? (Symbols){0}
               : (Symbols){sentence.at + position, MIN(sentence.count - position, most), 0};
}

Line Sheets_input(const View *v, uint32_t move, uint32_t width) {
    bool tight = v->notation->trace == TRACE_TRIPLES && v->short_names;
    Symbols rest = input_after(v, v->parse->moves.at[move].position, width);
    Line line = {0};
    FOR_EACH (const SymbolId, symbol, rest)
        add_spaced(v, &line, tight, Show_symbol(v, *symbol));
    add_spaced(v, &line, tight, Show_symbol(v, v->g->end));
    return Line_head(v, line, width);
}

Line Sheets_output(const View *v, uint32_t move, uint32_t width) {
    bool tight = v->notation->trace == TRACE_TRIPLES &&
                 v->g->productions.count + v->notation->first_number <= 10;
    uint32_t count = v->parse->moves.at[move].output_count;
    uint32_t shown = MIN(count, width == NONE ? NONE : width + 1);
    Line line = {0};
    for (uint32_t i = 0; i < shown; i++) {
        Line number = Show_production_number(
            v, v->parse->used.at[is_ll(v) ? count - shown + i : count - 1 - i]);
        if (tight)
            Line_add(v, &line, number);
        else
            Line_list(v, &line, " ", number);
    }
    return (is_ll(v) ? Line_tail : Line_head)(v, line, width);
}

Line Sheets_form(const View *v, uint32_t move, uint32_t width) {
    Indices entries = top_entries(v, move, width);
    Symbols stack = {0};
    FOR_EACH (const StackId, id, entries)
        if (v->parse->stack.at[*id].below != NONE)
            PUSH(v->arena, stack, v->parse->stack.at[*id].symbol);
    uint32_t position = v->parse->moves.at[move].position;
    Symbols left = stack;
    Symbols right = input_after(v, position, width);
    if (is_ll(v)) {
        left = input_after(v, position - MIN(position, width), MIN(position, width));
        right = stack;
    } else {
        Indices_reverse(&left);
    }
    Line line = left.count > 0 ? Line_tail(v, Show_symbols(v, left), width * 2 / 3) : (Line){0};
    if (right.count > 0 || left.count == 0)
        add_spaced(v, &line, false, Show_symbols(v, right));
    return Line_head(v, line, width);
}

Line Sheets_move(const View *v, uint32_t index) {
    const Move *move = &v->parse->moves.at[index];
    if (move->kind == MOVE_CONFLICT)
        return Line_of(v, ROLE_BAD, _("conflict"));
    if (move->kind == MOVE_LOOP)
        return Line_of(v, ROLE_BAD, _("loop"));
    if (move->kind == MOVE_REJECT)
        return Line_as(Show_verb(v, VERB_ERROR, (Line){0}, 0), ROLE_CLASH);
    if (move->kind == MOVE_ACCEPT)
        return Show_verb(v, VERB_ACCEPT, (Line){0}, 0);
    if (move->kind == MOVE_MATCH)
        return CAT(v, Line_of(v, ROLE_WORD, "match "),
                   Show_symbol(v, v->parse->request.sentence.at[move->position - 1]));
    Line top =
        is_ll(v) || v->parse->stack.at[move->stack].state == NONE
            ? (Line){0}
            : Show_number(v, Construction_label(v->c, v->parse->stack.at[move->stack].state));
    if (move->kind == MOVE_GOTO)
        return CAT(v, Line_of(v, ROLE_WORD, "goto "), top);
    if (move->kind == MOVE_SHIFT)
        return Show_verb(v, VERB_SHIFT, top, 0);
    Action action = Table_action(v->c->table, move->entry);
    Line label = move->kind == MOVE_REDUCE ? Show_action(v, action)
                                           : Show_production_number(v, action.target);
    return CAT(v, label, Show_sign(v, ": "), Show_production(v, action.target));
}

static bool changes_configuration(const Move *move) {
    return move->kind < MOVE_CONFLICT;
}

static Line triple(const View *v, uint32_t move, const uint32_t *room) {
    Line stack = Sheets_stack(v, move, room[PART_STACK]);
    Line input = Sheets_input(v, move, room[PART_INPUT]);
    Line output = Sheets_output(v, move, room[PART_OUTPUT]);
    Line comma = Show_sign(v, ", ");
    Line turnstile = move > 0
                         ? Show_sign(v, "⊢ ")
                         : Show_text(v, Text_repeat(v->arena, " ", Line_width(Show_sign(v, "⊢ "))));
    return CAT(v, turnstile, Show_sign(v, "("), is_ll(v) ? input : stack, comma,
               is_ll(v) ? stack : input, comma, output.count > 0 ? output : Show_empty(v),
               Show_sign(v, ")"));
}

/* The last move, so far, that was made from the configuration after `move`; or NONE. */
static uint32_t move_from(const View *v, uint32_t move) {
    uint32_t made = NONE;
    for (uint32_t next = move + 1;
         next <= v->at.move && v->parse->moves.at[next].kind != MOVE_DERIVATION; next++) {
        made = next;
        if (changes_configuration(&v->parse->moves.at[next]))
            break;
    }
    return made;
}

/* `subjects` holds the moves that lead to a configuration, and `columns` the room for its parts. */
static void make_trace_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    uint32_t move = sheet->subjects.at[row];
    uint32_t made = move_from(v, move);
    const uint32_t *room = sheet->columns.at;
    Line mark = Show_mark(v, row == sheet->focus_row
                                 ? MARK_NEW
                                 : (made == v->at.move && !v->asked ? MARK_PREMISE : MARK_NONE));
    bool is_triple = v->notation->trace == TRACE_TRIPLES;
    *cells++ =
        CAT(v, mark, is_triple ? triple(v, move, room) : Sheets_stack(v, move, room[PART_STACK]));
    if (!is_triple)
        *cells++ = Sheets_input(v, move, room[PART_INPUT]);
    Fact fact = Fact_of(FACT_MOVE, made, v->at.parse);
    if (made != NONE)
        *cells = Line_head(v,
                           Line_about(Sheets_move(v, made), fact,
                                      View_mark(v, fact, made == v->at.move && !v->asked)),
                           room[PART_ACTION]);
    if (sheet->column_count == 4)
        cells[1] = Sheets_output(v, move, room[PART_OUTPUT]);
}

static Line path_of_stack(const View *v, uint32_t width) {
    Indices entries = top_entries(v, v->at.move, width);
    Line path = {0};
    while (entries.count > 0) {
        const StackEntry *entry = &v->parse->stack.at[POP(entries)];
        if (entry->symbol != NONE)
            Line_add(v, &path, Show_edge(v, entry->symbol));
        if (entry->state != NONE)
            Line_add(v, &path, Show_state(v, v->c->automaton, entry->state));
    }
    return Line_tail(v, path, width);
}

static void add_footer(const View *v, Sheet *sheet, const char *label, Line line) {
    PUSH(v->arena, sheet->footer,
         CAT(v, Line_of(v, ROLE_QUIET, Text_format(v->arena, " %s ", label)), line));
}

static void add_footers(const View *v, Sheet *sheet, uint32_t room) {
    if (!is_ll(v))
        add_footer(v, sheet, _("path:"), path_of_stack(v, room));
    add_footer(v, sheet, _("sentential form:"), Sheets_form(v, v->at.move, room - 11));
    if (sheet->column_count == 3)
        add_footer(v, sheet, is_ll(v) ? _("output:") : _("output, last first:"),
                   Sheets_output(v, v->at.move, room - 13));
}

static void set_trace_head(const View *v, Sheet *sheet) {
    Line indent = Show_mark(v, MARK_NONE);
    Line action = Line_prose(v, _("Action"));
    if (v->notation->trace == TRACE_TRIPLES)
        SHEET_HEAD(sheet,
                   CAT(v, indent,
                       Line_prose(v, is_ll(v) ? _("  (input, stack, output)")
                                              : _("  (stack, input, output)"))),
                   action);
    else
        SHEET_HEAD(sheet,
                   CAT(v, indent,
                       Line_prose(v, v->notation->trace == TRACE_TWO_STACKS ? _("Working stack")
                                                                            : _("Stack"))),
                   Line_prose(v, _("Input")), action, Line_prose(v, _("Output")));
    sheet->flush_right = v->notation->trace == TRACE_TRIPLES ? 0 : (is_ll(v) ? 2 : 2 | 8);
}

static void measure_parts(const View *v, uint32_t room, uint32_t *widths) {
    enum { SAMPLE = 48 };
    uint32_t count = v->parse->moves.count;
    for (uint32_t move = 0; move < count; move += 1 + count / SAMPLE) {
        bool is_action = move > 0 && changes_configuration(&v->parse->moves.at[move]);
        const Line parts[] = {Sheets_stack(v, move, room), Sheets_input(v, move, room),
                              Sheets_output(v, move, room),
                              is_action ? Sheets_move(v, move) : (Line){0}};
        for (uint32_t part = 0; part < PART_COUNT; part++)
            widths[part] = MAX(widths[part], Line_width(parts[part]));
    }
}

/* Each part gets what it needs. If that is too much, the widest gives way, and the output first. */
static void share_room(const View *v, Sheet *sheet, uint32_t room) {
    enum { LEAST = 8 };
    const uint32_t readiness[PART_COUNT] = {3, 3, 5, 2};
    uint32_t *widths = sheet->columns.at;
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

Sheet *Sheets_trace(const View *v, uint32_t room) {
    bool is_screen = View_is_screen(v);
    uint32_t columns = v->notation->trace == TRACE_TRIPLES ? 2 : (room < 90 ? 3 : 4);
    Sheet *sheet = Sheet_new(v,
                             SAY(v, _("Parse of {1}"),
                                 Line_head(v, Show_sentence(v, v->parse->request.sentence),
                                           is_screen ? v->width / 2 : NONE)),
                             columns);
    for (uint32_t part = 0; part < PART_COUNT; part++)
        PUSH(v->arena, sheet->columns, part == PART_ACTION ? NONE : WIDTH_ON_PAPER);
    if (is_screen)
        share_room(v, sheet, room);
    uint32_t rows = 0;
    for (uint32_t move = 0; move < v->parse->moves.count; move++) {
        if (changes_configuration(&v->parse->moves.at[move]))
            PUSH(v->arena, sheet->subjects, move);
        rows = move <= v->at.move ? sheet->subjects.count : rows;
    }
    sheet->make = make_trace_row;
    set_trace_head(v, sheet);
    sheet->row_count = sheet->subjects.count;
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

/* Puts the production's right side in place of the outermost nonterminal on that side. */
static Line derive(const View *v, Symbols *form, ProductionId p) {
    assert(form->at);
    uint32_t at = is_ll(v) ? 0 : form->count - 1;
    while (Grammar_is_terminal(v->g, form->at[at]))
        at = is_ll(v) ? at + 1 : at - 1;
    Symbols rhs = Grammar_rhs(v->g, p);
    Symbols next = {0};
    Line line = {0};
    for (uint32_t i = 0; i < form->count + rhs.count - 1; i++) {
        bool is_new = i >= at && i < at + rhs.count;
        PUSH(v->arena, next, is_new ? rhs.at[i - at] : form->at[i < at ? i : i + 1 - rhs.count]);
        add_spaced(v, &line, false,
                   Line_about(Show_symbol(v, LAST(next)), (Fact){0},
                              is_new && View_is_screen(v) ? MARK_PREMISE : MARK_NONE));
    }
    *form = next;
    return next.count > 0 ? line : Show_empty(v);
}

Sheet *Sheets_derivation(const View *v) {
    if (v->parse->used.count > LONGEST_DERIVATION)
        return NULL;
    Sheet *sheet = Sheet_new(
        v, Line_prose(v, is_ll(v) ? _("Leftmost derivation") : _("Rightmost derivation")), 3);
    Symbols form = {0};
    PUSH(v->arena, form, v->g->start);
    SHEET_ADD(sheet, {0}, Show_symbol(v, v->g->start));
    Indices output = Parse_output(v->arena, v->parse, v->parse->moves.count - 1);
    FOR_EACH (const ProductionId, p, output)
        SHEET_ADD(
            sheet, CAT(v, Show_mark(v, MARK_NONE), Show_sign(v, "⇒")), derive(v, &form, *p),
            CAT(v, Show_production_number(v, *p), Show_sign(v, ": "), Show_production(v, *p)));
    return sheet;
}
