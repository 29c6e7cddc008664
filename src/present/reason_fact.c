#include "present/reason_fact.h"

#include "present/reason.h"
#include "present/show.h"
#include "present/show_lr.h"

static Line member_of(const View *v, LookaheadId member, Line set) {
    return CAT(v, Show_lookahead(v, member), Show_sign(v, " ∈ "), set);
}

static Line item_statement(const View *v, Fact fact) {
    const Automaton *a = Fact_automaton(v->c, fact);
    Line item = Show_core(v, a->items.at[fact.id].core);
    if (fact.kind == FACT_LOOKAHEAD)
        item = Show_with_lookaheads(v, item, Show_lookahead(v, fact.member));
    return CAT(v, Show_sign(v, "["), item, Show_sign(v, "] ∈ "),
               Show_state(v, a, Automaton_state_of_item(a, fact.id)));
}

Line Reason_statement(const View *v, Fact fact) {
    const Automaton *a = Fact_automaton(v->c, fact);
    const Table *table = v->c->table;
    switch (fact.kind) {
    case FACT_PRODUCTION:
        return Show_production(v, fact.id);
    case FACT_NULLABLE:
        return SAY(v, _("{1} is nullable"), Show_symbol(v, fact.id));
    case FACT_FIRST:
        return member_of(v, fact.member, Show_first(v, Show_symbol(v, fact.id)));
    case FACT_FOLLOW:
        return member_of(v, fact.member, Show_follow(v, Show_symbol(v, fact.id)));
    case FACT_ITEM:
    case FACT_LOOKAHEAD:
        return item_statement(v, fact);
    case FACT_EDGE:
        return CAT(
            v, Show_goto(v, a, Automaton_state_of_edge(a, fact.id), a->edges.at[fact.id].symbol),
            Show_sign(v, " = "), Show_state(v, a, a->edges.at[fact.id].target));
    case FACT_ENTRY:
        return CAT(v, Show_cell_of(v, fact.id), Show_sign(v, " = "),
                   Show_action(v, Table_action(table, fact.id)));
    case FACT_SETTLEMENT:
        return SAY(v, _("precedence in {1}"), Show_cell(v, table->settlements.at[fact.id].cell));
    default:
        return Show_count(v, _("move {1} of the parse"), fact.id);
    }
}

Line Reason_of_fact(const View *v, Fact fact) {
    if (fact.kind == FACT_PRODUCTION && fact.id > 0) {
        uint32_t line = v->g->productions.at[fact.id].place.line;
        return line > 0 ? Show_count(v,
                                     _("It is a production of the grammar, in line {1} of the "
                                       "file. Every chain of reasons ends at one."),
                                     line)
                        : Line_prose(v, _("It is a production of the grammar. Every chain of "
                                          "reasons ends at one."));
    }
    View then = View_at(*v, v->task, View_birth(v, fact));
    if (fact.merged && View_step(&then).kind == STEP_OPEN)
        return Line_prose(v,
                          _("A merged state has it from its first member among the LR(1) states."));
    return Reason_of_step(&then);
}
