#include "topics/trace/configuration.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/table/show_action.h"

/* Triples are written without spaces, if a digit can then only be part of a state. */
static bool is_tight(const View *v) {
    if (v->notation->trace != TRACE_TRIPLES || !v->short_names)
        return false;
    for (SymbolId symbol = 0; symbol < v->g->goal && !v->c->top_down; symbol++)
        if (Rune_is_digit((Rune)*Grammar_name(v->g, symbol)))
            return false;
    return true;
}

static void add_spaced(const View *v, Line *line, bool tight, Line more) {
    if (line->count > 0 && !tight)
        Line_put(v, line, ROLE_SIGN, " ");
    Line_add(v, line, more);
}

Indices Configuration_top_entries(const View *v, uint32_t move, uint32_t width) {
    Indices entries = {0};
    for (StackId id = v->parse->moves.at[move].stack; id != NONE && entries.count <= width;
         id = v->parse->stack.at[id].below)
        PUSH(v->arena, entries, id);
    return entries;
}

/* How many entries the move of this step took off that stack: the handle. */
static uint32_t handle_length(const View *v, uint32_t move) {
    const Move *now = &v->parse->moves.at[v->at.move];
    if (!v->is_screen || v->asked || v->at.is_verdict || move == v->at.move ||
        now[-1].stack != v->parse->moves.at[move].stack)
        return 0;
    if (now->kind == &MOVE_REDUCE)
        return Grammar_rhs(v->g, Table_action(v->c->table, now->entry).target).count;
    return now->kind == &MOVE_PREDICT || now->kind == &MOVE_MATCH;
}

static Line stack_entry(const View *v, const StackEntry *entry, StackPart part) {
    if (v->c->top_down)
        return entry->row != NONE ? Show_row(v, entry->row) : Show_symbol(v, entry->symbol);
    Line line = {0};
    bool has_marker =
        part == ONLY_SYMBOLS || (part == WHOLE_STACK && v->notation->trace == TRACE_TWO_STACKS);
    if (part != ONLY_STATES && (entry->symbol != NONE || has_marker))
        line = Show_symbol(v, entry->symbol == NONE ? v->g->end : entry->symbol);
    if (part != ONLY_SYMBOLS && entry->row != NONE)
        add_spaced(v, &line, is_tight(v), Show_row(v, entry->row));
    return line;
}

Line Configuration_stack_part(const View *v, uint32_t move, uint32_t width, StackPart part) {
    Indices entries = Configuration_top_entries(v, move, width);
    bool is_spaced = !is_tight(v) || part == ONLY_STATES;
    bool top_first =
        v->c->top_down && v->notation->trace != TRACE_TWO_STACKS && !v->notation->top_last;
    uint32_t handle = v->at.move > 0 ? handle_length(v, move) : 0;
    Line line = {0};
    for (uint32_t i = 0; i < entries.count; i++) {
        uint32_t depth = top_first ? i : entries.count - 1 - i;
        Line shown = stack_entry(v, &v->parse->stack.at[entries.at[depth]], part);
        if (depth < handle)
            Line_about(shown, (Fact){0}, LIGHT_PREMISE);
        if (shown.count > 0)
            add_spaced(v, &line, !is_spaced, shown);
    }
    return top_first ? Line_head(v, line, width) : Line_tail(v, line, width);
}

Line Configuration_stack(const View *v, uint32_t move, uint32_t width) {
    return Configuration_stack_part(
        v, move, width, v->notation->stack == STACK_SYMBOLS ? ONLY_SYMBOLS : WHOLE_STACK);
}

static Symbols input_after(const View *v, uint32_t position, uint32_t most) {
    Symbols sentence = v->parse->request.sentence;
    return position == sentence.count
               ? (Symbols){0}
               : (Symbols){sentence.at + position, MIN(sentence.count - position, most), 0};
}

Line Configuration_input(const View *v, uint32_t move, uint32_t width) {
    bool tight = v->notation->trace == TRACE_TRIPLES && v->short_names;
    Symbols rest = input_after(v, v->parse->moves.at[move].position, width);
    Line line = {0};
    if (v->parse->moves.at[move].sees_error)
        line = Show_symbol(v, Grammar_find_terminal(v->g, "error"));
    FOR_EACH (const SymbolId, symbol, rest)
        add_spaced(v, &line, tight, Show_symbol(v, *symbol));
    add_spaced(v, &line, tight, Show_symbol(v, v->g->end));
    return Line_head(v, line, width);
}

Line Configuration_matched(const View *v, uint32_t move, uint32_t width) {
    uint32_t position = v->parse->moves.at[move].position;
    Symbols read = input_after(v, position - MIN(position, width), MIN(position, width));
    return read.count == 0 ? (Line){0} : Line_tail(v, Show_symbols(v, read), width);
}

Line Configuration_output(const View *v, uint32_t move, uint32_t width) {
    bool tight = v->notation->trace == TRACE_TRIPLES &&
                 v->g->productions.count + v->notation->first_number <= 10;
    uint32_t count = v->parse->moves.at[move].output_count;
    uint32_t shown = MIN(count, width == NONE ? NONE : width + 1);
    Line line = {0};
    for (uint32_t i = 0; i < shown; i++) {
        Line number = Show_production_number(
            v, v->parse->used.at[v->c->top_down ? count - shown + i : count - 1 - i]);
        if (tight)
            Line_add(v, &line, number);
        else
            Line_list(v, &line, " ", number);
    }
    return v->c->top_down ? Line_tail(v, line, width) : Line_head(v, line, width);
}

Line Configuration_form(const View *v, uint32_t move, uint32_t width) {
    Indices entries = Configuration_top_entries(v, move, width);
    Symbols stack = {0};
    FOR_EACH (const StackId, id, entries)
        if (v->parse->stack.at[*id].below != NONE)
            PUSH(v->arena, stack, v->parse->stack.at[*id].symbol);
    uint32_t position = v->parse->moves.at[move].position;
    Symbols left = stack;
    Symbols right = input_after(v, position, width);
    if (v->c->top_down) {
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

SymbolId Configuration_recovered_symbol(const View *v, const Move *move) {
    if (move->kind == &MOVE_SKIP)
        return Parse_terminal_at(v->parse, move[-1].position);
    if (move->kind == &MOVE_INSERT)
        return Grammar_find_terminal(v->g, "error");
    return v->parse->stack.at[move->kind == &MOVE_POP ? move[-1].stack : move->stack].symbol;
}

static Line recovery_move(const View *v, const Move *move) {
    if (move->kind == &MOVE_STOP)
        return Line_of(v, ROLE_WORD, "stop");
    return CAT(v, Line_of(v, ROLE_WORD, move->kind == &MOVE_ASSUME ? "push" : move->kind->name),
               Show_sign(v, " "), Show_symbol(v, Configuration_recovered_symbol(v, move)));
}

Line Configuration_move(const View *v, uint32_t index) {
    const Move *move = &v->parse->moves.at[index];
    if (move->kind == &MOVE_CONFLICT)
        return Line_of(v, ROLE_BAD, _("conflict"));
    if (move->kind == &MOVE_LOOP)
        return Line_of(v, ROLE_BAD, _("loop"));
    if (Move_recovers(move) || move->kind == &MOVE_STOP)
        return Line_as(recovery_move(v, move), ROLE_CLASH);
    if (move->kind == &MOVE_REJECT || move->kind == &MOVE_ERROR)
        return Line_as(Show_verb(v, VERB_ERROR, (Line){0}, 0), ROLE_CLASH);
    if (move->kind == &MOVE_ACCEPT)
        return Show_verb(v, VERB_ACCEPT, (Line){0}, 0);
    if (move->kind == &MOVE_MATCH)
        return CAT(v, Show_verb(v, VERB_MATCH, (Line){0}, 0), Show_sign(v, " "),
                   Show_symbol(v, Parse_terminal_read(v->parse, move)));
    Line top = v->c->top_down || v->parse->stack.at[move->stack].row == NONE
                   ? (Line){0}
                   : Show_number(v, Construction_label(v->c, v->parse->stack.at[move->stack].row));
    if (move->kind == &MOVE_GOTO)
        return CAT(v, Line_of(v, ROLE_WORD, "goto "), top);
    if (move->kind == &MOVE_SHIFT)
        return Show_verb(v, VERB_SHIFT, top, 0);
    Action action = Table_action(v->c->table, move->entry);
    if (move->kind == &MOVE_REDUCE && v->notation->actions == ACTIONS_PRODUCTIONS)
        return Show_action(v, action);
    Line label = move->kind == &MOVE_REDUCE ? Show_action(v, action)
                                            : Show_production_number(v, action.target);
    return CAT(v, label, Show_sign(v, ": "), Show_production(v, action.target));
}
