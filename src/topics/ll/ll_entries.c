#include "topics/ll/ll_entries.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/ll/sheets.h"
#include "topics/sets/set_facts.h"
#include "topics/sets/set_reason.h"
#include "topics/table/show_action.h"

/* Writes what follows the row's nonterminal: "FOLLOW(A)", or in a full table the set itself. */
static Line follow_name(const View *v, RowId row) {
    if (Ll_of(v->c)->contexts)
        return Show_set(v, Construction_row_follow(v->c, row));
    return Show_follow(v, Show_row(v, row));
}

Line LlEntries_columns(const View *v, RowId row, ProductionId p) {
    if (Ll_of(v->c)->contexts && Grammar_rhs(v->g, p).count == 0)
        return follow_name(v, row);
    bool fills =
        Lookaheads_all_complete(v->c->la, v->c->first->of_rest[v->g->productions.at[p].first]);
    return SetReason_first_formula(v, Grammar_rhs(v->g, p), fills ? (Line){0} : follow_name(v, row),
                                   Construction_row_follow(v->c, row));
}

Line LlEntries_reason(const View *v, EntryId entry, Line result) {
    Cell cell = Table_cell_of(v->c->table, entry);
    ProductionId p = Table_action(v->c->table, entry).target;
    if (Ll_of(v->c)->selects)
        return SAY(v, _("*Predict.* {1} is in {2} = {3}, so {4}."), Show_lookahead(v, cell.column),
                   Show_select(v, Show_production(v, p)),
                   Show_set(v, Ll_of(v->c)->selects->sets[p]), result);
    if (Grammar_rhs(v->g, p).count == 0)
        return SAY(v,
                   _("*Predict.* {1} derives nothing, so it is right when what comes next can "
                     "follow {2}. {3} is in {4}, so {5}."),
                   Show_production(v, p), Show_row(v, cell.row), Show_lookahead(v, cell.column),
                   follow_name(v, cell.row), result);
    return SAY(v, _("*Predict.* {1} is right when what comes next is in {2}. So {3}."),
               Show_production(v, p), LlEntries_columns(v, cell.row, p), result);
}

Facts LlEntries_premises(const View *v, EntryId entry) {
    const Entry *at = &v->c->table->entries.at[entry];
    if (!Ll_of(v->c)->contexts)
        return Facts_of(v->arena, Fact_of(&SELECT_FACT, at->target, at->column));
    RowId row = Table_cell_of(v->c->table, entry).row;
    Facts facts = Facts_of(v->arena, ProductionFact_of(at->target));
    SetFacts_add_pieces(v, &facts, at->column, Grammar_rhs(v->g, at->target),
                        Construction_row_follow(v->c, row), at->born);
    Facts_add(v->arena, &facts, Fact_of(&CONTEXT_FACT, row, 0));
    return facts;
}

Line LlEntries_why_it_belongs(const View *v, const TableMarks *marks, EntryId entry) {
    ProductionId p = Table_action(marks->c->table, entry).target;
    return SAY(v, _("{1} goes under each member of {2}."), Show_production(v, p),
               LlEntries_columns(v, Table_cell_of(marks->c->table, entry).row, p));
}

Line LlEntries_why_it_does_not(const View *v, const TableMistake *mistake, WrittenAction action,
                               Line column) {
    SymbolId lhs = Construction_row_symbol(v->c, mistake->right_row);
    if (action.verb != VERB_PREDICT)
        return Line_prose(v, _("That action does not belong in this column."));
    if (Grammar_lhs(v->g, action.production) != lhs)
        return SAY(v, _("{1} is not a production of {2}."), Show_production(v, action.production),
                   Show_symbol(v, lhs));
    return SAY(v, _("{1} is not in {2}."), column,
               LlEntries_columns(v, mistake->right_row, action.production));
}
