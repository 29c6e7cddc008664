#include "topics/trace/move_fact.h"

#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/table/table_facts.h"

TaskStep MoveFact_birth(const View *v, Fact fact) {
    return Task_step_of_move(v->task, fact.member, fact.id);
}

static Facts premises(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    const Move *move = &parse->moves.at[fact.id];
    Indices entries = {0};
    if (move->kind == &MOVE_CONFLICT)
        Table_find(v->arena, parse->c->table, Parse_cell(parse, fact.id), true, &entries);
    if (move->entry != NONE)
        PUSH(v->arena, entries, move->entry);
    if (move->goto_entry != NONE)
        PUSH(v->arena, entries, move->goto_entry);
    if (fact.id == 0)
        return Facts_of(v->arena, ProductionFact_of(Grammar_start_productions(v->g).at[0]));
    if (entries.count == 0)
        return Facts_of(v->arena, Fact_of(&MOVE_FACT, fact.id - 1, fact.member));
    Facts facts = {0};
    FOR_EACH (const EntryId, entry, entries)
        Facts_add(v->arena, &facts, Fact_of(&ENTRY_FACT, *entry, 0));
    return facts;
}

Line MoveFact_statement(const View *v, Fact fact) {
    return Show_count(v, _("move {1} of the parse"), fact.id);
}

const FactKind MOVE_FACT = {"move", MoveFact_birth, premises, MoveFact_statement, NULL};

Facts MoveFact_added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&MOVE_FACT, step.fact, v->at.parse));
}
