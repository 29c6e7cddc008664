#include "topics/marking/replay.h"

#include "model/ll/ll_construction.h"
#include "model/parse/ll_parser.h"
#include "topics/trace/configuration.h"
#include "topics/trace/recovery_steps.h"

/* So many rows of a trace are searched for a configuration, and a table that loops gets so many
 * rows more than the trace has. */
enum { NEARBY_ROWS = 4 };

typedef struct {
    const View *v;
    ReplayRules rules;
    Reference reference;
    Indices rows; /* by entry of the stack: its row of the table, or NONE */
} Replay;

typedef struct {
    StackId top;
    uint32_t position;
} Situation;

static Claims cell_of(const Replay *r, RowId row, Heading heading) {
    ClaimTable table = r->rules.is_own ? r->rules.marks->rows : r->rules.marks->states;
    uint32_t column = Pool_find(&r->rules.marks->headings, &heading, sizeof heading);
    Claims claims = row < table.count ? table.at[row] : (Claims){0};
    while (claims.count > 0 && claims.at[0].column < column)
        Claims_take_cell(&claims, claims.at[0].column);
    return Claims_take_cell(&claims, column);
}

static RowId target_of(const Replay *r, StackId top, SymbolId symbol) {
    Heading heading = {.symbol = symbol};
    if (Grammar_is_terminal(r->v->g, symbol))
        heading = (Heading){.symbol = NONE, .string = {1, {symbol}}};
    Claims cell = cell_of(r, r->rows.at[top], heading);
    return cell.count > 0 && Claim_has_edge(cell.at[0]) ? cell.at[0].target : NONE;
}

static uint32_t count_rows(const Replay *r) {
    return r->rules.is_own ? r->rules.marks->rows.count : r->rules.marks->states.count;
}

static const char *name_of(const Replay *r, RowId row) {
    return row < count_rows(r) ? r->rules.names[row] : NULL;
}

static StackId push(Replay *r, StackId below, SymbolId symbol, RowId row) {
    const char *name = name_of(r, row) ? name_of(r, row) : "";
    PUSH(r->v->arena, r->reference.stack, {symbol, r->v->c->top_down ? NULL : name, below});
    PUSH(r->v->arena, r->rows, row);
    return r->rows.count - 1;
}

/* Lists the moves that the table allows. None is an error, and several are a conflict. */
static Claims moves_in(const Replay *r, Situation now) {
    const Construction *c = r->rules.marks->c;
    Symbols sentence = r->v->parse->request.sentence;
    SymbolId next = Parse_terminal_at(r->v->parse, now.position);
    Claims moves = {0};
    if (c->top_down && r->reference.stack.at[now.top].symbol == next)
        PUSH(r->v->arena, moves, {0, next == c->g->end ? VERB_ACCEPT : VERB_MATCH, 0});
    Lookahead ahead = Lookahead_of_input(c->la, sentence, now.position);
    Heading heading = {.symbol = NONE};
    for (; heading.string.length < ahead.length && !c->table->by_state; heading.string.length++)
        heading.string.at[heading.string.length] = ahead.at[heading.string.length];
    Claims cell = cell_of(r, r->rows.at[now.top], heading);
    FOR_EACH (const Claim, claim, cell) {
        Claim move = *claim;
        move.target = move.verb == VERB_SHIFT && c->table->by_state ? target_of(r, now.top, next)
                                                                    : move.target;
        bool is_possible =
            move.verb == VERB_ACCEPT ? now.position == sentence.count : move.target != NONE;
        if ((is_possible || cell.count > 1) && move.verb != VERB_ERROR)
            PUSH(r->v->arena, moves, move);
    }
    return moves;
}

static StackId reduce(Replay *r, StackId top, ProductionId p) {
    for (uint32_t i = 0; i < Grammar_rhs(r->v->g, p).count && top != NONE; i++)
        top = r->reference.stack.at[top].below;
    SymbolId lhs = Grammar_lhs(r->v->g, p);
    return top == NONE ? NONE : push(r, top, lhs, target_of(r, top, lhs));
}

static StackId predict(Replay *r, StackId top, ProductionId p) {
    const Grammar *g = r->v->g;
    if (r->reference.stack.at[top].symbol != Grammar_lhs(g, p))
        return NONE;
    RowId row = r->rows.at[top];
    top = r->reference.stack.at[top].below;
    for (uint32_t i = Grammar_rhs(g, p).count; i-- > 0;)
        top = push(r, top, Grammar_rhs(g, p).at[i],
                   LlParser_row_below(r->rules.marks->c, row, g->productions.at[p].first + i));
    return top;
}

/* The top is NONE after a move that ends the parse or cannot be made. */
static Situation after(Replay *r, Situation now, Claim move) {
    bool top_down = r->v->c->top_down;
    if (move.verb == (top_down ? VERB_PREDICT : VERB_REDUCE) &&
        move.target < r->v->g->productions.count)
        return (Situation){top_down ? predict(r, now.top, move.target)
                                    : reduce(r, now.top, move.target),
                           now.position};
    if (move.verb != (top_down ? VERB_MATCH : VERB_SHIFT))
        return (Situation){NONE, now.position};
    StackId top = top_down
                      ? r->reference.stack.at[now.top].below
                      : push(r, now.top, Parse_terminal_at(r->v->parse, now.position), move.target);
    return (Situation){top, MIN(now.position + 1, r->v->parse->request.sentence.count)};
}

static bool shows(const Replay *r, const WrittenTrace *trace, uint32_t row, Situation now) {
    return row < trace->rows.count && now.top != NONE &&
           Reference_has_input(r->v, now.position, trace->rows.at[row].input) &&
           (!trace->has_stack ||
            Reference_has_stack(&r->reference, r->v, now.top, trace->rows.at[row].stack));
}

static Claim claim_of(const Replay *r, TraceMove move) {
    Claim claim = {0, move.verb <= VERB_ERROR ? move.verb : VERB_ERROR,
                   move.verb == VERB_SHIFT ? NONE : move.target};
    for (RowId row = 0; move.state && row < count_rows(r); row++)
        claim.target =
            name_of(r, row) && Text_equal(name_of(r, row), move.state) ? row : claim.target;
    return claim;
}

/* Chooses the move that the trace's next row bears out. Without one, a conflict ends the run. */
static Claim choose(Replay *r, Situation now, Claims moves, const WrittenTrace *trace,
                    uint32_t row) {
    Claims tried = {0};
    FOR_EACH (const Claim, move, moves)
        PUSH(r->v->arena, tried, *move);
    if (r->rules.goes_astray && row < trace->rows.count)
        PUSH(r->v->arena, tried, claim_of(r, trace->rows.at[row].move));
    for (uint32_t i = 0; i < tried.count && (tried.count > 1 || moves.count == 0); i++)
        if (shows(r, trace, row + 1, after(r, now, tried.at[i])))
            return tried.at[i];
    bool stops = moves.count == 0 || (moves.count > 1 && row + 1 >= trace->rows.count);
    return stops ? (Claim){0, VERB_ERROR, 0} : moves.at[0];
}

/* Adds the row, and tells whether the chosen move is among those that it allows. */
static bool add_row(Replay *r, Situation now, Claims moves, Claim chosen, bool is_astray) {
    ReferenceRow row = {now.top, now.position, {0}, NONE, is_astray};
    bool is_allowed = chosen.verb == VERB_ERROR;
    FOR_EACH (const Claim, move, moves) {
        bool has_production = move->verb == VERB_REDUCE || move->verb == VERB_PREDICT;
        PUSH(r->v->arena, row.moves,
             {move->verb, has_production ? move->target : ANY_TARGET,
              move->verb == VERB_SHIFT ? name_of(r, move->target) : NULL});
        is_allowed = is_allowed || (move->verb == chosen.verb && move->target == chosen.target);
    }
    if (moves.count != 1 || r->reference.is_endless)
        PUSH(r->v->arena, row.moves, {VERB_ERROR, ANY_TARGET, NULL});
    PUSH(r->v->arena, r->reference.rows, row);
    if (chosen.verb == VERB_REDUCE || chosen.verb == VERB_PREDICT)
        PUSH(r->v->arena, r->reference.output, chosen.target);
    return is_allowed;
}

Reference Replay_run(const View *v, ReplayRules rules, const WrittenTrace *trace) {
    const Grammar *g = v->g;
    Replay r = {v, rules, {.is_endless = v->parse->outcome == OUTCOME_LOOP}, {0}};
    Situation now = {v->c->top_down ? push(&r, NONE, g->end, NONE)
                                    : push(&r, NONE, NONE, rules.is_own ? rules.marks->start : 0),
                     0};
    if (v->c->top_down)
        now.top = push(&r, now.top, g->start,
                       Ll_of(v->c)->contexts ? 0 : g->start - g->nonterminals.first);
    uint32_t most = r.reference.is_endless
                        ? trace->rows.count
                        : MAX(trace->rows.count, v->parse->moves.count) + NEARBY_ROWS;
    bool is_astray = false;
    for (uint32_t row = 0; now.top != NONE && r.reference.rows.count < most; row++) {
        uint32_t found = row - MIN(row, NEARBY_ROWS);
        while (!shows(&r, trace, row, now) && found < row + NEARBY_ROWS &&
               !shows(&r, trace, found, now))
            found++;
        row = shows(&r, trace, row, now) || found == row + NEARBY_ROWS ? row : found;
        Claims moves = moves_in(&r, now);
        Claim chosen = choose(&r, now, moves, trace, row);
        is_astray |= !add_row(&r, now, moves, chosen, is_astray);
        now = after(&r, now, chosen);
    }
    return r.reference;
}

static TraceMove move_of(const View *v, const Move *move) {
    uint32_t own = RecoverySteps_index(move->kind);
    if (own != NONE)
        return (TraceMove){FIRST_OWN_VERB + own, ANY_TARGET, NULL};
    if (move->kind == &MOVE_REDUCE || move->kind == &MOVE_PREDICT)
        return (TraceMove){move->kind == &MOVE_REDUCE ? VERB_REDUCE : VERB_PREDICT,
                           Table_action(v->c->table, move->entry).target, NULL};
    uint32_t verb = move->kind == &MOVE_SHIFT ? VERB_SHIFT : VERB_ERROR;
    return (TraceMove){move->kind == &MOVE_MATCH ? VERB_MATCH : verb, ANY_TARGET, NULL};
}

Reference Replay_of_recovery(const View *v, const char *const *names) {
    const Parse *parse = v->parse;
    Reference r = {.output = parse->used, .move = Configuration_move};
    FOR_EACH (const StackEntry, entry, parse->stack) {
        const char *name =
            !v->c->top_down && entry->row != NONE && names[entry->row] ? names[entry->row] : "";
        PUSH(v->arena, r.stack, {entry->symbol, v->c->top_down ? NULL : name, entry->below});
    }
    for (uint32_t step = 1; step < parse->moves.count; step++) {
        const Move *move = &parse->moves.at[step];
        if (move->kind == &MOVE_GOTO ||
            (!Move_changes_configuration(move) && step + 1 < parse->moves.count))
            continue;
        Reference_add(&r, v->arena, (ReferenceRow){move[-1].stack, move[-1].position, .step = step},
                      move_of(v, move));
        if (move->kind == &MOVE_STOP)
            PUSH(v->arena, LAST(r.rows).moves, {VERB_ACCEPT, ANY_TARGET, NULL});
    }
    return r;
}
