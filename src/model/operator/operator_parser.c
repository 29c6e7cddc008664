#include "model/operator/operator_parser.h"

#include "model/derive/derive.h"

const StepKind MOVE_UNDECIDED = {"undecided"};

StackId OperatorParse_top_terminal(const OperatorParse *o, StackId top) {
    return o->stack.at[top].symbol == NONE ? o->stack.at[top].below : top;
}

Indices OperatorParse_relations(Arena *arena, const OperatorParse *o, const OperatorMove *move) {
    return PrecedenceTable_standing(arena, PrecedenceTable_of(o->parse.c),
                                    o->stack.at[OperatorParse_top_terminal(o, move->stack)].symbol,
                                    Parse_terminal_at(&o->parse, move->position));
}

static StackId push(OperatorParse *o, OperatorEntry entry) {
    PUSH(o->parse.arena, o->stack, entry);
    return o->stack.count - 1;
}

/* Goes down past the terminals that are joined by =. */
static StackId below_prime_phrase(const OperatorParse *o, StackId top) {
    const PrecedenceTable *t = PrecedenceTable_of(o->parse.c);
    for (top = OperatorParse_top_terminal(o, top); o->stack.at[top].below != NONE;) {
        Relation relation = t->entries.at[o->stack.at[top].shifted_by].relation;
        top = OperatorParse_top_terminal(o, o->stack.at[top].below);
        if (relation == RELATION_YIELDS)
            break;
    }
    return top;
}

static bool has_shape(const OperatorParse *o, const OperatorMove *move, ProductionId p) {
    Symbols rhs = Grammar_rhs(o->parse.c->g, p);
    StackId id = move->stack;
    for (; id != move->below_phrase && rhs.count > 0; id = o->stack.at[id].below) {
        SymbolId symbol = POP(rhs);
        if (o->stack.at[id].symbol != (Grammar_is_terminal(o->parse.c->g, symbol) ? symbol : NONE))
            return false;
    }
    return id == move->below_phrase && rhs.count == 0;
}

static const StepKind *reduce(OperatorParse *o, OperatorMove *now) {
    const Grammar *g = o->parse.c->g;
    now->below_phrase = below_prime_phrase(o, now->stack);
    FOR_EACH (const CoreId, use,
              Grammar_uses(g, o->stack.at[OperatorParse_top_terminal(o, now->stack)].symbol)) {
        if (has_shape(o, now, Core_production(g, *use))) {
            now->production = Core_production(g, *use);
            now->stack = push(o, (OperatorEntry){NONE, NONE, now->below_phrase});
            return &MOVE_REDUCE;
        }
    }
    return &MOVE_REJECT;
}

static const StepKind *move(OperatorParse *o, OperatorMove *now) {
    const PrecedenceTable *t = PrecedenceTable_of(o->parse.c);
    SymbolId next = Parse_terminal_at(&o->parse, now->position);
    StackId top = OperatorParse_top_terminal(o, now->stack);
    Indices relations = OperatorParse_relations(o->parse.arena, o, now);
    if (top == 0 && next == t->c.g->end)
        return now->stack > 0 ? &MOVE_ACCEPT : &MOVE_REJECT;
    if (relations.count != 1)
        return relations.count == 0 ? &MOVE_REJECT : &MOVE_UNDECIDED;
    if (t->entries.at[relations.at[0]].relation == RELATION_TAKES)
        return reduce(o, now);
    /* A grammar may name the end marker, but there is no reading beyond it. */
    if (now->position > o->parse.request.sentence.count)
        return &MOVE_REJECT;
    now->stack = push(o, (OperatorEntry){next, relations.at[0], now->stack});
    now->position++;
    return &MOVE_SHIFT;
}

static void check_sentence(Arena *arena, void *argument) {
    OperatorParse *o = argument;
    o->is_no_sentence = Derive_find(arena, o->parse.c->g, o->parse.request.sentence, 0)->outcome !=
                        OUTCOME_ACCEPTED;
}

const Parse *OperatorParse_run(Arena *arena, const Construction *c, ParseRequest request) {
    OperatorParse *o = PARSE_NEW(OperatorParse, arena, c, request);
    Parse *parse = &o->parse;
    if (PrecedenceTable_of(c)->obstacle != NONE)
        return Parse_refuse(parse, OUTCOME_CONFLICT);
    History_open(&parse->history);
    PUSH(arena, o->moves, {push(o, (OperatorEntry){c->g->end, NONE, NONE}), 0, NONE, NONE});
    const StepKind *kind = &MOVE_SHIFT;
    while (kind == &MOVE_SHIFT || kind == &MOVE_REDUCE) {
        OperatorMove now = {LAST(o->moves).stack, LAST(o->moves).position, NONE, NONE};
        kind = move(o, &now);
        History_record(&parse->history, kind, o->moves.count, 0);
        if (kind == &MOVE_REDUCE)
            History_end_group(&parse->history);
        PUSH(arena, o->moves, now);
    }
    History_end(&parse->history);
    parse->outcome = kind == &MOVE_UNDECIDED ? OUTCOME_CONFLICT : OUTCOME_REJECTED;
    if (kind == &MOVE_ACCEPT) {
        parse->outcome = OUTCOME_ACCEPTED;
        if (Arena_try(arena, check_sentence, o) == STOP_CANCELLED)
            Budget_stop(Arena_budget(arena), STOP_CANCELLED);
    }
    return parse;
}
