#include "model/descent/descent.h"

const StepKind MOVE_CALL = {"call"};
const StepKind MOVE_RETURN = {"return"};

static const Statement *statement_at(const Descent *d, StatementId id) {
    return &Program_of(d->parse.c)->statements.at[id];
}

static const StepKind *call(Descent *d, RunPoint *now, SymbolId symbol) {
    PUSH(d->parse.arena, d->calls, {symbol, now->statement, now->call});
    now->call = d->calls.count - 1;
    now->statement = Program_of(d->parse.c)->heads[symbol];
    return &MOVE_CALL;
}

/* Finds the case of the procedure that has the next terminal. */
static const StepKind *choose(Descent *d, RunPoint *now) {
    SymbolId next = Parse_terminal_at(&d->parse, now->position);
    for (; statement_at(d, now->statement)->kind != STATEMENT_ERROR; now->statement++) {
        const Statement *statement = statement_at(d, now->statement);
        if (Sets_has(d->parse.c->la->sets, statement->lookaheads, next)) {
            PUSH(d->parse.arena, d->parse.used, statement->production);
            return &MOVE_PREDICT;
        }
    }
    return &MOVE_REJECT;
}

static const StepKind *step(Descent *d, RunPoint *now) {
    const Grammar *g = d->parse.c->g;
    SymbolId next = Parse_terminal_at(&d->parse, now->position);
    if (d->calls.count == 0)
        return call(d, now, g->start);
    if (now->statement == NONE)
        return next == g->end ? &MOVE_ACCEPT : &MOVE_REJECT;
    if (statement_at(d, now->statement)->kind == STATEMENT_HEAD)
        return choose(d, now);
    const Statement *statement = statement_at(d, ++now->statement);
    if (statement->kind == STATEMENT_CALL)
        return call(d, now, statement->symbol);
    if (statement->kind == STATEMENT_MATCH) {
        now->position += statement->symbol == next && next != g->end;
        return statement->symbol == next ? &MOVE_MATCH : &MOVE_REJECT;
    }
    now->statement = d->calls.at[now->call].called_at;
    now->call = d->calls.at[now->call].caller;
    return &MOVE_RETURN;
}

const Parse *Descent_run(Arena *arena, const Construction *c, ParseRequest request) {
    enum { WORK_OF_A_MOVE = 4 };
    Descent *d = PARSE_NEW(Descent, arena, c, request);
    Parse *parse = &d->parse;
    if (Program_of(c)->statements.count == 0)
        return Parse_refuse(parse, OUTCOME_CONFLICT);
    RunPoint now = {NONE, NONE, 0};
    const StepKind *kind = &STEP_OPEN;
    History_open(&parse->history);
    PUSH(arena, d->points, now);
    while (kind != &MOVE_ACCEPT && kind != &MOVE_REJECT) {
        kind = step(d, &now);
        History_record(&parse->history, kind, d->points.count, 0);
        if (kind == &MOVE_PREDICT)
            History_end_group(&parse->history);
        PUSH(arena, d->points, now);
        Budget_spend(Arena_budget(arena), WORK_OF_A_MOVE);
    }
    parse->outcome = kind == &MOVE_ACCEPT ? OUTCOME_ACCEPTED : OUTCOME_REJECTED;
    parse->error_position = now.position;
    if (kind == &MOVE_ACCEPT) {
        parse->tree = Tree_of_leftmost(arena, c->g, parse->used);
        History_record(&parse->history, &MOVE_DERIVATION, d->points.count, 0);
    }
    History_end(&parse->history);
    return parse;
}
