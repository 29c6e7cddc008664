#include "topics/table/table_facts.h"

#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"

static TaskStep entry_birth(const View *v, Fact fact) {
    return v->c->table->entries.at[fact.id].born;
}

static Facts entry_premises(const View *v, Fact fact) {
    return TableKind_of(v)->entry_premises(v, fact.id);
}

static Line entry_statement(const View *v, Fact fact) {
    return Show_entry(v, fact.id);
}

const FactKind ENTRY_FACT = {"entry", entry_birth, entry_premises, entry_statement, NULL};

static TaskStep settlement_birth(const View *v, Fact fact) {
    return v->c->table->settlements.at[fact.id].born;
}

static Facts settlement_premises(const View *v, Fact fact) {
    const Settlement *settlement = &v->c->table->settlements.at[fact.id];
    Facts facts = Facts_of(v->arena, Fact_of(&ENTRY_FACT, settlement->shift, 0));
    Facts_add(v->arena, &facts, Fact_of(&ENTRY_FACT, settlement->reduce, 0));
    return facts;
}

static Line settlement_statement(const View *v, Fact fact) {
    return SAY(v, _("precedence in {1}"), Show_cell(v, v->c->table->settlements.at[fact.id].cell));
}

const FactKind SETTLEMENT_FACT = {"settlement", settlement_birth, settlement_premises,
                                  settlement_statement, NULL};

Facts TableFacts_added_entry(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&ENTRY_FACT, step.fact, 0));
}

Facts TableFacts_added_settlement(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&SETTLEMENT_FACT, step.fact, 0));
}
