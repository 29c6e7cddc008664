#include "model/why.h"

#include "model/parse/parser.h"
#include "model/sets/pieces.h"

enum { MAX_MEMBERS_OF_A_STEP = 12 };

typedef struct {
    Arena *arena;
    const Construction *c;
    Fact fact;
    StepId born;
    Facts premises;
} Inquiry;

bool Facts_have(const Facts *facts, Fact fact) {
    FOR_EACH (const Fact, known, *facts)
        if (Fact_equal(*known, fact))
            return true;
    return false;
}

static StepId member_born(const GrowingSets *growing, uint32_t owner, uint32_t member) {
    return growing->additions.at[GrowingSets_origin(growing, owner, member)].born;
}

StepId Why_born(const Construction *c, Fact fact) {
    const Automaton *a = Fact_automaton(c, fact);
    switch (fact.kind) {
    case FACT_PRODUCTION:
        return fact.id == 0 ? c->history.phases[PHASE_GRAMMAR].end - 1 : 0;
    case FACT_NULLABLE:
        return c->first->nullable[fact.id];
    case FACT_FIRST:
        return member_born(&c->first->passes.sets, fact.id, fact.member);
    case FACT_FOLLOW:
        return member_born(&c->follow->sets, fact.id, fact.member);
    case FACT_ITEM:
        return a->items.at[fact.id].born;
    case FACT_LOOKAHEAD: {
        StepId gained = member_born(&a->lookaheads, a->items.at[fact.id].slot, fact.member);
        return MAX(a->items.at[fact.id].born, gained);
    }
    case FACT_EDGE:
        return a->edges.at[fact.id].born;
    case FACT_ENTRY:
        return c->table->entries.at[fact.id].born;
    case FACT_SETTLEMENT:
        return c->table->settlements.at[fact.id].born;
    default:
        return 0;
    }
}

static void because(Inquiry *q, FactKind kind, uint32_t id, uint32_t member) {
    PUSH(q->arena, q->premises, Fact_of(kind, id, member));
}

static void because_in(Inquiry *q, const Automaton *a, FactKind kind, uint32_t id,
                       uint32_t member) {
    PUSH(q->arena, q->premises, Fact_in(q->c, a, kind, id, member));
}

/* The string is in FIRST(what stands after the dot, then FOLLOW of the left side). */
static void because_first_then_follow(Inquiry *q, LookaheadId string, CoreId core) {
    const Construction *c = q->c;
    SymbolId lhs = Core_lhs(c->g, core);
    because(q, FACT_PRODUCTION, Core_production(c->g, core), 0);
    SetId follow = GrowingSets_at(&c->follow->sets, lhs, q->born - 1);
    LookaheadId rest =
        Why_split(q->arena, c, string, Core_rest(c->g, core), follow, q->born, &q->premises);
    if (rest != NONE)
        because(q, FACT_FOLLOW, lhs, rest);
}

/* The string is in FIRST(the item's symbols from `skip` after the dot, then its lookaheads). */
static void because_first_then_lookahead(Inquiry *q, LookaheadId string, ItemId item,
                                         uint32_t skip) {
    const Automaton *a = q->c->collection;
    because(q, FACT_ITEM, item, 0);
    Symbols symbols = Core_rest(a->g, a->items.at[item].core + skip);
    StepId step = q->fact.kind == FACT_LOOKAHEAD
                      ? member_born(&a->lookaheads, a->items.at[q->fact.id].slot, string)
                      : q->born;
    LookaheadId rest = Why_split(q->arena, q->c, string, symbols,
                                 Item_lookaheads_at(a, item, step - 1), step, &q->premises);
    if (rest != NONE)
        because(q, FACT_LOOKAHEAD, item, rest);
}

static void explain_set_member(Inquiry *q, Step step) {
    const Grammar *g = q->c->g;
    if (step.kind == STEP_FOLLOW) {
        because_first_then_follow(q, q->fact.member, step.cause + 1);
        return;
    }
    because(q, FACT_PRODUCTION, step.cause, 0);
    if (step.kind == STEP_FIRST)
        Why_split(q->arena, q->c, q->fact.member, Grammar_rhs(g, step.cause), EMPTY_SET, q->born,
                  &q->premises);
    if (step.kind == STEP_NULLABLE)
        FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, step.cause))
            because(q, FACT_NULLABLE, *symbol, 0);
}

/* A fact of the merged automaton is a fact of the member that brought it. */
static void explain_merged(Inquiry *q, Step step) {
    const Construction *c = q->c;
    const Automaton *merged = c->automaton;
    Fact fact = q->fact;
    StateId state = (fact.kind == FACT_EDGE ? Automaton_state_of_edge
                                            : Automaton_state_of_item)(merged, fact.id);
    StateId member =
        step.kind == STEP_MERGE ? step.fact : Groups_at(c->merge->members, state).at[0];
    if (fact.kind == FACT_EDGE)
        because(q, FACT_EDGE,
                Automaton_find_edge(c->collection, member, merged->edges.at[fact.id].symbol), 0);
    else
        because(q, fact.kind,
                Automaton_find_item(c->collection, member, merged->items.at[fact.id].core),
                fact.member);
}

/* For an item or one of its lookaheads. */
static void explain_item(Inquiry *q, Step step) {
    const Automaton *a = q->c->collection;
    CoreId core = a->items.at[q->fact.id].core;
    if (step.kind == STEP_START_STATE || step.kind == STEP_PROPAGATE_START) {
        because(q, FACT_PRODUCTION, 0, 0);
    } else if (step.kind == STEP_GOTO_NEW) {
        because(q, q->fact.kind, Automaton_find_item(a, step.cause, core - 1), q->fact.member);
    } else if (step.kind == STEP_PROPAGATE_GOTO) {
        because(q, FACT_LOOKAHEAD, step.cause, q->fact.member);
    } else if (q->fact.kind == FACT_LOOKAHEAD) {
        because_first_then_lookahead(q, q->fact.member, step.cause, 1);
    } else {
        because(q, FACT_ITEM, step.cause, 0);
        because(q, FACT_PRODUCTION, Core_production(a->g, core), 0);
    }
}

static void explain_edge(Inquiry *q, Step step) {
    const Automaton *a = q->c->collection;
    FOR_RANGE (item, a->states.at[step.cause].items)
        if (Item_next(a, item) == a->edges.at[q->fact.id].symbol)
            because(q, FACT_ITEM, item, 0);
}

static void explain_lr_entry(Inquiry *q, ItemId item) {
    const Construction *c = q->c;
    const Automaton *a = c->automaton;
    Cell cell = Table_cell_of(c->table, q->fact.id);
    ActionKind kind = Table_action(c->table, q->fact.id).kind;
    if (kind == ACTION_SHIFT && c->method.k > 1)
        because_first_then_lookahead(q, cell.column, item, 0);
    else
        because_in(q, a, FACT_ITEM, item, 0);
    if (kind == ACTION_GOTO || (kind == ACTION_SHIFT && !c->table->by_state))
        because_in(q, a, FACT_EDGE, Automaton_find_edge(a, cell.row, Item_next(a, item)), 0);
    else if (kind == ACTION_REDUCE && c->follow)
        because(q, FACT_FOLLOW, Core_lhs(c->g, a->items.at[item].core), cell.column);
    else if (kind == ACTION_REDUCE && c->method.k > 0)
        because_in(q, a, FACT_LOOKAHEAD, item, cell.column);
}

Facts Why_premises(Arena *arena, const Construction *c, Fact fact) {
    Inquiry q = {.arena = arena, .c = c, .fact = fact, .born = Why_born(c, fact)};
    Step step = History_at(&c->history, q.born);
    if (fact.merged) {
        explain_merged(&q, step);
    } else if (fact.kind == FACT_NULLABLE || fact.kind == FACT_FIRST || fact.kind == FACT_FOLLOW) {
        explain_set_member(&q, step);
    } else if (fact.kind == FACT_ITEM || fact.kind == FACT_LOOKAHEAD) {
        explain_item(&q, step);
    } else if (fact.kind == FACT_EDGE) {
        explain_edge(&q, step);
    } else if (fact.kind == FACT_ENTRY && Construction_is_ll(c)) {
        because_first_then_follow(&q, c->table->entries.at[fact.id].column,
                                  c->g->productions.at[step.cause].first);
    } else if (fact.kind == FACT_ENTRY) {
        explain_lr_entry(&q, step.cause);
    } else if (fact.kind == FACT_SETTLEMENT) {
        because(&q, FACT_ENTRY, c->table->settlements.at[fact.id].shift, 0);
        because(&q, FACT_ENTRY, c->table->settlements.at[fact.id].reduce, 0);
    }
    return q.premises;
}

Facts Why_move_premises(Arena *arena, const Parse *parse, Fact move) {
    Inquiry q = {.arena = arena};
    const Move *made = &parse->moves.at[move.id];
    if (made->entry != NONE)
        because(&q, FACT_ENTRY, made->entry, 0);
    if (made->goto_entry != NONE)
        because(&q, FACT_ENTRY, made->goto_entry, 0);
    if (made->kind == MOVE_CONFLICT) {
        Indices entries = {0};
        Table_find(arena, parse->c->table, Parse_cell(parse, move.id), true, &entries);
        FOR_EACH (const EntryId, entry, entries)
            because(&q, FACT_ENTRY, *entry, 0);
    }
    if (move.id == 0)
        because(&q, FACT_PRODUCTION, 0, 0);
    else if (q.premises.count == 0)
        because(&q, FACT_MOVE, move.id - 1, move.member);
    return q.premises;
}

static void add_members(Inquiry *q, const Automaton *a, FactKind kind, uint32_t id, SetId members) {
    uint32_t room = MAX_MEMBERS_OF_A_STEP;
    FOR_EACH_MEMBER (member, q->c->la->sets, members) {
        if (room-- == 0)
            break;
        because_in(q, a, kind, id, member);
    }
}

static void add_addition(Inquiry *q, FactKind kind, const GrowingSets *growing,
                         AdditionId addition) {
    const Automaton *a = q->c->collection;
    uint32_t owner = growing->additions.at[addition].owner;
    add_members(q, a, kind, kind == FACT_LOOKAHEAD ? a->slot_items.at[owner] : owner,
                GrowingSets_added_by(growing, addition));
}

static void add_merged_lookaheads(Inquiry *q, StateId state, StepId step) {
    const Automaton *a = q->c->automaton;
    for (ItemId item = a->states.at[state].items.first;
         item < a->states.at[state].items.end && q->premises.count < 100; item++)
        add_members(q, a, FACT_LOOKAHEAD, item,
                    Sets_minus(q->c->la->sets, Item_lookaheads_at(a, item, step),
                               Item_lookaheads_at(a, item, step - 1)));
}

Facts Why_added(Arena *arena, const Construction *c, StepId id) {
    Inquiry q = {.arena = arena, .c = c};
    Step step = History_at(&c->history, id);
    switch (step.kind) {
    case STEP_NULLABLE:
        because(&q, FACT_NULLABLE, step.fact, 0);
        break;
    case STEP_FIRST:
        add_addition(&q, FACT_FIRST, &c->first->passes.sets, step.fact);
        break;
    case STEP_FOLLOW_END:
    case STEP_FOLLOW:
        add_addition(&q, FACT_FOLLOW, &c->follow->sets, step.fact);
        break;
    case STEP_START_STATE:
    case STEP_CLOSURE_ITEM:
        because(&q, FACT_ITEM, step.fact, 0);
        add_members(&q, c->collection, FACT_LOOKAHEAD, step.fact,
                    Item_lookaheads_at(c->collection, step.fact, id));
        break;
    case STEP_CLOSURE_LOOKAHEAD:
    case STEP_PROPAGATE_START:
    case STEP_PROPAGATE_CLOSURE:
    case STEP_PROPAGATE_GOTO:
        add_addition(&q, FACT_LOOKAHEAD, &c->collection->lookaheads, step.fact);
        break;
    case STEP_GOTO_NEW:
    case STEP_GOTO_KNOWN:
        because(&q, FACT_EDGE, step.fact, 0);
        break;
    case STEP_MERGE:
        add_merged_lookaheads(&q, step.cause, id);
        break;
    case STEP_ENTRY:
    case STEP_PRECEDENCE:
        because(&q, step.kind == STEP_ENTRY ? FACT_ENTRY : FACT_SETTLEMENT, step.fact, 0);
        break;
    default:
        break;
    }
    return q.premises;
}
