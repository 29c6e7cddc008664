/* A context of full LL(k), as a fact. */
#include "topics/ll/sheets.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/table/show_action.h"

static const Context *context_of(const View *v, Fact fact) {
    return &Ll_of(v->c)->contexts->list.at[fact.id];
}

static TaskStep birth(const View *v, Fact fact) {
    return context_of(v, fact)->born;
}

static Facts premises(const View *v, Fact fact) {
    LinkId origin = context_of(v, fact)->origin;
    if (origin == NONE)
        return Facts_of(v->arena, ProductionFact_of(Grammar_start_productions(v->g).at[0]));
    return ContextFact_behind(v, origin);
}

Facts ContextFact_behind(const View *v, LinkId id) {
    const Link *link = &Ll_of(v->c)->contexts->links.at[id];
    Facts facts = Facts_of(v->arena, Fact_of(&CONTEXT_FACT, link->from, 0));
    Facts_add(v->arena, &facts, ProductionFact_of(Core_production(v->g, link->core)));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    const Context *context = context_of(v, fact);
    return SAY(v, _("{1} is {2} followed by {3}"), Show_row(v, fact.id),
               Show_symbol(v, context->symbol), Show_set(v, context->follow));
}

const FactKind CONTEXT_FACT = {"context", birth, premises, statement, NULL};
