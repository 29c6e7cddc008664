#include "topics/sets/set_facts.h"

#include "model/sets/follow.h"
#include "model/sets/pieces.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"

enum { MOST_MEMBERS_OF_A_STEP = 12 };

StepId SetFacts_member_born(const GrowingSets *growing, uint32_t owner, uint32_t member) {
    return growing->additions.at[GrowingSets_origin(growing, owner, member)].born;
}

void SetFacts_add_members(const View *v, Facts *facts, Fact model, SetId members) {
    uint32_t room = MOST_MEMBERS_OF_A_STEP;
    FOR_EACH_MEMBER (member, v->c->la->sets, members) {
        if (room-- == 0)
            break;
        model.member = member;
        Facts_add(v->arena, facts, model);
    }
}

LookaheadId SetFacts_add_pieces(const View *v, Facts *facts, LookaheadId string, Symbols symbols,
                                SetId tail, StepId step) {
    Pieces pieces = Pieces_find(v->arena, v->c->first, string, symbols, tail, step);
    FOR_EACH (const FirstMember, piece, pieces.firsts)
        Facts_add(v->arena, facts,
                  v->c->first->nullable_apart && piece->member == v->c->la->empty
                      ? Fact_of(&NULLABLE_FACT, piece->symbol, 0)
                      : Fact_of(&FIRST_FACT, piece->symbol, piece->member));
    return pieces.rest;
}

Facts SetFacts_first_then_follow(const View *v, LookaheadId string, CoreId core, StepId step) {
    SymbolId lhs = Core_lhs(v->g, core);
    SetId follow = GrowingSets_at(&v->c->follow->sets, lhs, step - 1);
    Facts facts = Facts_of(v->arena, ProductionFact_of(Core_production(v->g, core)));
    LookaheadId rest = SetFacts_add_pieces(v, &facts, string, Core_rest(v->g, core), follow, step);
    if (rest != NONE)
        Facts_add(v->arena, &facts, Fact_of(&FOLLOW_FACT, lhs, rest));
    return facts;
}

static Line member_of(const View *v, LookaheadId member, Line set) {
    return CAT(v, Show_lookahead(v, member), Show_sign(v, " ∈ "), set);
}

static TaskStep nullable_birth(const View *v, Fact fact) {
    return v->c->first->nullable[fact.id];
}

static Facts nullable_premises(const View *v, Fact fact) {
    ProductionId p = History_at(&v->c->history, nullable_birth(v, fact)).cause;
    Facts facts = Facts_of(v->arena, ProductionFact_of(p));
    FOR_EACH (const SymbolId, symbol, Grammar_rhs(v->g, p))
        Facts_add(v->arena, &facts, Fact_of(&NULLABLE_FACT, *symbol, 0));
    return facts;
}

static Line nullable_statement(const View *v, Fact fact) {
    return SAY(v, _("{1} is nullable"), Show_symbol(v, fact.id));
}

const FactKind NULLABLE_FACT = {"nullable", nullable_birth, nullable_premises, nullable_statement,
                                NULL};

static TaskStep first_birth(const View *v, Fact fact) {
    return SetFacts_member_born(&v->c->first->passes.sets, fact.id, fact.member);
}

static Facts first_premises(const View *v, Fact fact) {
    StepId born = first_birth(v, fact);
    ProductionId p = History_at(&v->c->history, born).cause;
    Facts facts = Facts_of(v->arena, ProductionFact_of(p));
    SetFacts_add_pieces(v, &facts, fact.member, Grammar_rhs(v->g, p), EMPTY_SET, born);
    return facts;
}

static Line first_statement(const View *v, Fact fact) {
    return member_of(v, fact.member, Show_first(v, Show_symbol(v, fact.id)));
}

const FactKind FIRST_FACT = {"first", first_birth, first_premises, first_statement, NULL};

static TaskStep follow_birth(const View *v, Fact fact) {
    return SetFacts_member_born(&v->c->follow->sets, fact.id, fact.member);
}

static Facts follow_premises(const View *v, Fact fact) {
    StepId born = follow_birth(v, fact);
    Step step = History_at(&v->c->history, born);
    if (step.kind == &STEP_FOLLOW_END)
        return Facts_of(v->arena, ProductionFact_of(Grammar_start_productions(v->g).at[0]));
    return SetFacts_first_then_follow(v, fact.member, step.cause + 1, born);
}

static Line follow_statement(const View *v, Fact fact) {
    return member_of(v, fact.member, Show_follow(v, Show_symbol(v, fact.id)));
}

const FactKind FOLLOW_FACT = {"follow", follow_birth, follow_premises, follow_statement, NULL};

const FactKind *SetFacts_kind(const View *v, const Passes *passes) {
    return passes == v->c->follow ? &FOLLOW_FACT : &FIRST_FACT;
}

Facts SetFacts_added(const View *v, const Passes *passes, AdditionId addition) {
    Fact model = Fact_of(SetFacts_kind(v, passes), passes->sets.additions.at[addition].owner, 0);
    Facts facts = {0};
    SetFacts_add_members(v, &facts, model, GrowingSets_added_by(&passes->sets, addition));
    return facts;
}

Line SetFacts_name(const View *v, const Passes *passes, Line argument) {
    return passes == v->c->follow ? Show_follow(v, argument) : Show_first(v, argument);
}
