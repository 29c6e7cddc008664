#include "topics/automaton/item_facts.h"

#include "model/lalr/propagate.h"
#include "model/lr/collection.h"
#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/grammar/production_fact.h"
#include "topics/sets/set_facts.h"

/* Gives the steps in which closure and goto build the collection. */
Range ItemFacts_steps(const Construction *c) {
    return History_phase_around(&c->history, Lr_of(c)->collection->states.at[0].born);
}

static Step step_of(const View *v, Fact fact) {
    return History_at(&v->c->history, View_birth(v, fact));
}

Facts ItemFacts_first_then_lookahead(const View *v, LookaheadId string, ItemId item, uint32_t skip,
                                     StepId step) {
    const Automaton *a = Lr_of(v->c)->collection;
    Symbols symbols = Core_rest(a->g, a->items.at[item].core + skip);
    Facts facts = Facts_of(v->arena, Fact_of(&ITEM_FACT, item, 0));
    LookaheadId rest = SetFacts_add_pieces(v, &facts, string, symbols,
                                           Item_lookaheads_at(a, item, step - 1), step);
    if (rest != NONE)
        Facts_add(v->arena, &facts, Fact_of(&LOOKAHEAD_FACT, item, rest));
    return facts;
}

/* A fact of a merged state comes from the LR(1) state that brought it. */
static StateId member_behind(const View *v, Fact fact, StateId merged) {
    Step step = step_of(v, fact);
    return step.kind == &STEP_MERGE ? step.fact
                                    : Groups_at(Lr_of(v->c)->merge->members, merged).at[0];
}

static Line merged_reason(const View *v, Fact fact) {
    if (fact.merged && step_of(v, fact).kind == &STEP_OPEN)
        return Line_prose(v,
                          _("A merged state has it from its first member among the LR(1) states."));
    return (Line){0};
}

static TaskStep item_birth(const View *v, Fact fact) {
    return Fact_automaton(v->c, fact)->items.at[fact.id].born;
}

/* The items of one nonterminal share their lookaheads, so this can be before the item is there. */
static StepId slot_gained(const View *v, Fact fact) {
    const Automaton *a = Fact_automaton(v->c, fact);
    return SetFacts_member_born(&a->lookaheads, a->items.at[fact.id].slot, fact.member);
}

static TaskStep lookahead_birth(const View *v, Fact fact) {
    StepId gained = slot_gained(v, fact);
    return MAX(item_birth(v, fact), gained);
}

/* An item and one of its lookaheads come about by the same kinds of step. */
static Facts item_premises(const View *v, Fact fact) {
    const Automaton *a = Lr_of(v->c)->collection;
    CoreId core = Fact_automaton(v->c, fact)->items.at[fact.id].core;
    Step step = step_of(v, fact);
    if (fact.merged) {
        StateId member =
            member_behind(v, fact, Automaton_state_of_item(Lr_of(v->c)->automaton, fact.id));
        return Facts_of(v->arena,
                        Fact_of(fact.kind, Automaton_find_item(a, member, core), fact.member));
    }
    if (step.kind == &STEP_START_STATE || step.kind == &STEP_PROPAGATE_START)
        return Facts_of(v->arena, ProductionFact_of(Core_production(a->g, core)));
    if (step.kind == &STEP_GOTO_NEW)
        return Facts_of(v->arena, Fact_of(fact.kind, Automaton_find_item(a, step.cause, core - 1),
                                          fact.member));
    if (step.kind == &STEP_PROPAGATE_GOTO)
        return Facts_of(v->arena, Fact_of(&LOOKAHEAD_FACT, step.cause, fact.member));
    if (fact.kind == &LOOKAHEAD_FACT)
        return ItemFacts_first_then_lookahead(v, fact.member, step.cause, 1, slot_gained(v, fact));
    Facts facts = Facts_of(v->arena, Fact_of(&ITEM_FACT, step.cause, 0));
    Facts_add(v->arena, &facts, ProductionFact_of(Core_production(a->g, core)));
    return facts;
}

static Line item_statement(const View *v, Fact fact) {
    const Automaton *a = Fact_automaton(v->c, fact);
    Line item = Show_core(v, a->items.at[fact.id].core);
    if (fact.kind == &LOOKAHEAD_FACT)
        item = Show_with_lookaheads(v, item, Show_lookahead(v, fact.member));
    return CAT(v, Show_sign(v, "["), item, Show_sign(v, "] ∈ "),
               Show_state(v, a, Automaton_state_of_item(a, fact.id)));
}

const FactKind ITEM_FACT = {"item", item_birth, item_premises, item_statement, merged_reason};

const FactKind LOOKAHEAD_FACT = {"lookahead", lookahead_birth, item_premises, item_statement,
                                 merged_reason};

static TaskStep edge_birth(const View *v, Fact fact) {
    return Fact_automaton(v->c, fact)->edges.at[fact.id].born;
}

static Facts edge_premises(const View *v, Fact fact) {
    const Automaton *a = Lr_of(v->c)->collection;
    SymbolId symbol = Fact_automaton(v->c, fact)->edges.at[fact.id].symbol;
    StateId state = Automaton_state_of_edge(Fact_automaton(v->c, fact), fact.id);
    if (fact.merged)
        return Facts_of(
            v->arena,
            Fact_of(&EDGE_FACT, Automaton_find_edge(a, member_behind(v, fact, state), symbol), 0));
    Facts facts = {0};
    FOR_RANGE (item, a->states.at[state].items)
        if (Item_next(a, item) == symbol)
            Facts_add(v->arena, &facts, Fact_of(&ITEM_FACT, item, 0));
    return facts;
}

static Line edge_statement(const View *v, Fact fact) {
    const Automaton *a = Fact_automaton(v->c, fact);
    const Edge *edge = &a->edges.at[fact.id];
    return CAT(v, Show_goto(v, a, Automaton_state_of_edge(a, fact.id), edge->symbol),
               Show_sign(v, " = "), Show_state(v, a, edge->target));
}

const FactKind EDGE_FACT = {"edge", edge_birth, edge_premises, edge_statement, merged_reason};

Facts ItemFacts_added_item(const View *v, Step step) {
    Facts facts = Facts_of(v->arena, Fact_of(&ITEM_FACT, step.fact, 0));
    SetFacts_add_members(v, &facts, Fact_of(&LOOKAHEAD_FACT, step.fact, 0),
                         Item_lookaheads_at(Lr_of(v->c)->collection, step.fact, v->at.step));
    return facts;
}

Facts ItemFacts_added_lookaheads(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    ItemId item = a->slot_items.at[a->lookaheads.additions.at[step.fact].owner];
    Facts facts = {0};
    SetFacts_add_members(v, &facts, Fact_of(&LOOKAHEAD_FACT, item, 0),
                         GrowingSets_added_by(&a->lookaheads, step.fact));
    return facts;
}
