#include "topics/marking/replay.h"

#include <ctype.h>

#include "model/parse/ll_parser.h"
#include "present/show.h"

static ClaimTable table_of(const Replay *r) {
    return r->is_own ? r->marks->rows : r->marks->states;
}

static Claims cell_of(const Replay *r, RowId row, Heading heading) {
    uint32_t column = Pool_find(&r->marks->headings, &heading, sizeof heading);
    Claims claims = row < table_of(r).count ? table_of(r).at[row] : (Claims){0};
    while (claims.count > 0 && claims.at[0].column < column)
        Claims_take_cell(&claims, claims.at[0].column);
    return Claims_take_cell(&claims, column);
}

static SymbolId next_terminal(const Replay *r) {
    return r->position < r->sentence.count ? r->sentence.at[r->position] : r->v->g->end;
}

static RowId target_of(const Replay *r, SymbolId symbol) {
    Heading heading = {.symbol = symbol};
    if (Grammar_is_terminal(r->v->g, symbol))
        heading = (Heading){.symbol = NONE, .string = {1, {symbol}}};
    Claims cell = cell_of(r, LAST(r->stack).row, heading);
    return cell.count > 0 && Claim_has_edge(cell.at[0]) ? cell.at[0].target : NONE;
}

void Replay_start(Replay *r) {
    const Construction *c = r->marks->c;
    PUSH(r->v->arena, r->stack,
         {c->top_down ? c->g->end : NONE, c->top_down ? NONE : r->is_own * r->marks->start});
    if (c->top_down)
        PUSH(r->v->arena, r->stack,
             {c->g->start, c->contexts ? 0 : c->g->start - c->g->nonterminals.first});
}

Claims Replay_moves(const Replay *r) {
    const Construction *c = r->marks->c;
    Stacked top = LAST(r->stack);
    Claims moves = {0};
    if (c->top_down && top.symbol == next_terminal(r))
        PUSH(r->v->arena, moves, {0, r->stack.count == 1 ? VERB_ACCEPT : VERB_MATCH, 0});
    Lookahead next = Lookahead_of_input(c->la, r->sentence, r->position);
    Heading heading = {.symbol = NONE};
    for (; heading.string.length < next.length && !c->table->by_state; heading.string.length++)
        heading.string.at[heading.string.length] = next.at[heading.string.length];
    Claims cell = cell_of(r, top.row, heading);
    FOR_EACH (const Claim, claim, cell) {
        Claim move = *claim;
        move.target = move.verb == VERB_SHIFT && c->table->by_state ? target_of(r, next_terminal(r))
                                                                    : move.target;
        bool is_possible =
            move.verb == VERB_ACCEPT ? r->position == r->sentence.count : move.target != NONE;
        if ((is_possible || cell.count > 1) && move.verb != VERB_ERROR)
            PUSH(r->v->arena, moves, move);
    }
    return moves;
}

static bool reduce(Replay *r, ProductionId p) {
    uint32_t length = Grammar_rhs(r->v->g, p).count;
    if (r->stack.count <= length)
        return false;
    r->stack.count -= length;
    PUSH(r->v->arena, r->stack, {Grammar_lhs(r->v->g, p), target_of(r, Grammar_lhs(r->v->g, p))});
    return true;
}

static bool predict(Replay *r, ProductionId p) {
    const Grammar *g = r->v->g;
    if (LAST(r->stack).symbol != Grammar_lhs(g, p))
        return false;
    RowId row = POP(r->stack).row;
    for (uint32_t i = Grammar_rhs(g, p).count; i-- > 0;)
        PUSH(r->v->arena, r->stack,
             {Grammar_rhs(g, p).at[i],
              LlParser_row_below(r->marks->c, row, g->productions.at[p].first + i)});
    return true;
}

bool Replay_make(Replay *r, Claim move) {
    bool top_down = r->marks->c->top_down;
    if (move.verb == (top_down ? VERB_PREDICT : VERB_REDUCE) && move.target != NONE)
        return top_down ? predict(r, move.target) : reduce(r, move.target);
    if (move.verb != (top_down ? VERB_MATCH : VERB_SHIFT) || (top_down && r->stack.count == 1))
        return false;
    if (top_down)
        r->stack.count--;
    else
        PUSH(r->v->arena, r->stack, {next_terminal(r), move.target});
    r->position += r->position < r->sentence.count;
    return true;
}

Replay Replay_copy(const Replay *r) {
    Replay copy = *r;
    copy.stack.at = Arena_copy(r->v->arena, r->stack.at, r->stack.count * sizeof(Stacked));
    copy.stack.capacity = r->stack.count;
    Budget_spend(Arena_budget(r->v->arena), 1 + r->stack.count / 8);
    return copy;
}

const char *Replay_name(const Replay *r, RowId row) {
    return row < table_of(r).count ? r->names[row] : NULL;
}

static bool is_cut_short(const char *text) {
    return strstr(text, "…") || strstr(text, "...");
}

/* A state without a known name may have any number. */
static bool take_state(const Replay *r, Scanner *s, RowId row) {
    const char *name = Replay_name(r, row);
    Scanner next = *s;
    uint32_t number = 0;
    Scanner_at_end(&next);
    next.at +=
        *next.at && strchr("IiSsq", *next.at) && next.at[1] && !isalpha((unsigned char)next.at[1]);
    bool is_number = name && Text_to_number(name, &number);
    uint32_t written = 0;
    bool found = name && !is_number
                     ? Scanner_take(&next, name)
                     : Scanner_number(&next, &written) && (!name || written == number);
    *s = found ? next : *s;
    return found;
}

typedef struct {
    bool has_symbols;
    bool has_states;
    bool is_top_first;
} Layout;

static bool shows_stack_so(const Replay *r, Scanner s, Layout style) {
    bool top_down = r->marks->c->top_down;
    for (uint32_t i = 0; i < r->stack.count; i++) {
        Stacked entry = r->stack.at[style.is_top_first ? r->stack.count - 1 - i : i];
        uint32_t context = 0;
        if (entry.symbol == NONE || (top_down && entry.symbol == s.g->end))
            Scanner_take_symbol(&s, s.g->end);
        else if (style.has_symbols && !Scanner_take_symbol(&s, entry.symbol))
            return false;
        if (r->marks->c->contexts && entry.row != NONE)
            Scanner_number(&s, &context);
        if (style.has_states && !take_state(r, &s, entry.row))
            return false;
        if (Grammar_find(s.g, ",") == NONE)
            Scanner_take(&s, ",");
    }
    return Scanner_at_end(&s);
}

bool Replay_shows_stack(const Replay *r, Scanner s) {
    if (r->marks->c->top_down)
        return is_cut_short(s.at) || shows_stack_so(r, s, (Layout){true, false, true}) ||
               shows_stack_so(r, s, (Layout){true, false, false});
    return is_cut_short(s.at) || shows_stack_so(r, s, (Layout){true, true, false}) ||
           shows_stack_so(r, s, (Layout){true, false, false}) ||
           shows_stack_so(r, s, (Layout){false, true, false});
}

bool Replay_shows_input(const Replay *r, Scanner s) {
    for (uint32_t i = r->position; i < r->sentence.count; i++)
        if (!Scanner_take_symbol(&s, r->sentence.at[i]))
            return is_cut_short(s.at);
    if (!Scanner_take_symbol(&s, s.g->end))
        Scanner_take_empty(&s);
    return Scanner_at_end(&s) || is_cut_short(s.at);
}

Line Replay_configuration(const Replay *r) {
    const View *v = r->v;
    Line stack = {0};
    for (uint32_t i = 0; i < r->stack.count; i++) {
        Stacked entry = r->stack.at[r->marks->c->top_down ? r->stack.count - 1 - i : i];
        if (entry.symbol != NONE)
            Line_list(v, &stack, " ", Show_symbol(v, entry.symbol));
        if (!r->marks->c->top_down && Replay_name(r, entry.row))
            Line_list(v, &stack, " ", Line_of(v, ROLE_WORD, Replay_name(r, entry.row)));
    }
    Line input = r->position < r->sentence.count
                     ? Show_sentence(v, Symbols_from(r->sentence, r->position))
                     : (Line){0};
    Line_list(v, &input, " ", Show_symbol(v, v->g->end));
    return CAT(v, Show_sign(v, "("), stack, Show_sign(v, ", "), input, Show_sign(v, ")"));
}
