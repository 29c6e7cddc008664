#include "topics/ll/ll_entries.h"

#include "present/show.h"
#include "topics/sets/set_facts.h"
#include "topics/sets/set_reason.h"

/* `result` is the cell with its action. */
Line LlEntries_reason(const View *v, EntryId entry, Line result) {
    Cell cell = Table_cell_of(v->c->table, entry);
    ProductionId p = Table_action(v->c->table, entry).target;
    Symbols rhs = Grammar_rhs(v->g, p);
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    SetId follow = GrowingSets_final(&v->c->follow->sets, Grammar_lhs(v->g, p));
    Line column = Show_lookahead(v, cell.column);
    if (rhs.count == 0)
        return SAY(v,
                   _("*Predict.* {1} derives nothing, so it is right when what comes next can "
                     "follow {2}. {3} is in {4}, so {5}."),
                   Show_production(v, p), lhs, column, Show_follow(v, lhs), result);
    bool fills =
        Lookaheads_all_complete(v->c->la, v->c->first->of_rest[v->g->productions.at[p].first]);
    return SAY(v, _("*Predict.* {1} is right when what comes next is in {2}. So {3}."),
               Show_production(v, p),
               SetReason_first_formula(v, rhs, fills ? (Line){0} : Show_follow(v, lhs), follow),
               result);
}

Facts LlEntries_premises(const View *v, EntryId entry) {
    const Entry *at = &v->c->table->entries.at[entry];
    return SetFacts_first_then_follow(v, at->column, v->g->productions.at[at->target].first,
                                      at->born);
}

/* "FIRST(x y · FOLLOW(A)) = {a, b}": the columns under which the production goes. */
static Line columns_formula(const View *v, ProductionId p) {
    SymbolId lhs = Grammar_lhs(v->g, p);
    return SetReason_first_formula(v, Grammar_rhs(v->g, p), Show_follow(v, Show_symbol(v, lhs)),
                                   GrowingSets_final(&v->c->follow->sets, lhs));
}

Line LlEntries_why_it_belongs(const View *v, const Marks *marks, EntryId entry) {
    ProductionId p = Table_action(marks->c->table, entry).target;
    return SAY(v, _("{1} goes under each member of {2}."), Show_production(v, p),
               columns_formula(v, p));
}

Line LlEntries_why_it_does_not(const View *v, const Mistake *mistake, WrittenAction action,
                               Line column) {
    SymbolId lhs = Construction_row_symbol(v->c, mistake->right_row);
    if (action.verb != VERB_PREDICT)
        return Line_prose(v, _("That action does not belong in this column."));
    if (Grammar_lhs(v->g, action.production) != lhs)
        return SAY(v, _("{1} is not a production of {2}."), Show_production(v, action.production),
                   Show_symbol(v, lhs));
    return SAY(v, _("{1} is not in {2}."), column, columns_formula(v, action.production));
}
