#include "topics/table/entry_reason.h"

#include "model/ll/ll_table.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"
#include "topics/table/verdict.h"
#include "topics/tools.h"

/* The entry that the cell had first, with what stands behind it. */
static Line rival(const View *v, EntryId entry) {
    Line action = Show_action(v, Table_action(v->c->table, entry));
    if (v->c->top_down)
        return action;
    ItemId item = Construction_cause(v->c, entry);
    return SAY(v, _("{1} for {2}"), action,
               Show_core(v, Lr_of(v->c)->automaton->items.at[item].core));
}

Line EntryReason_of_entry(const View *v, Step step) {
    EntryId entry = step.fact;
    const Table *table = v->c->table;
    Line line = TableKind_of(v)->entry_reason(v, entry, Show_entry(v, entry));
    Indices entries = {0};
    if (Table_action(table, entry).kind != ACTION_GOTO)
        Table_find(v->arena, table, Table_cell_of(table, entry), true, &entries);
    EntryId first = entry;
    FOR_EACH (const EntryId, other, entries)
        first = MIN(first, *other);
    if (first != entry) {
        EntryId pair[2] = {first, entry};
        Table_sort(table, &(Indices){pair, 2, 0});
        Line kind = Line_as(Verdict_conflict_kind(v, (Indices){pair, 2, 0}), ROLE_BAD);
        Line_list(v, &line, " ",
                  SAY(v, _("The cell already holds {1}: {2}."), rival(v, first), kind));
    }
    return line;
}

static Line between_reductions(const View *v, const Settlement *settlement) {
    Action loser = Table_action(v->c->table, settlement->shift);
    Action winner = Table_action(v->c->table, settlement->reduce);
    return SAY(v,
               _("*Precedence.* In {1}, {2} binds tighter than the earlier {3}. As in Happy, {4} "
                 "stays and {5} is struck out."),
               Show_cell(v, settlement->cell), Show_production(v, winner.target),
               Show_production(v, loser.target), Show_action(v, winner), Show_action(v, loser));
}

static Line levels_of(const View *v, Cell cell, ProductionId p, SymbolId terminal) {
    const Production *production = &v->g->productions.at[p];
    if (production->level == 0)
        return SAY(v, _("*Precedence.* In {1}, {2} has none, which here counts as the lowest."),
                   Show_cell(v, cell), Show_production(v, p));
    Line line =
        SAY(v, _("*Precedence.* In {1}, {2} has the precedence of {3}."), Show_cell(v, cell),
            Show_production(v, p), Line_of(v, ROLE_TERMINAL, production->prec_name));
    if (v->g->symbols.at[terminal].precedence.level == 0)
        Line_list(
            v, &line, " ",
            SAY(v, _("{1} has none, which here counts as the lowest."), Show_symbol(v, terminal)));
    return line;
}

Line EntryReason_of_settlement(const View *v, Step step) {
    const Table *table = v->c->table;
    const Settlement *settlement = &table->settlements.at[step.fact];
    if (Table_action(table, settlement->shift).kind == ACTION_REDUCE)
        return between_reductions(v, settlement);
    ProductionId p = Table_action(table, settlement->reduce).target;
    SymbolId terminal = Lookaheads_at(v->c->la, settlement->cell.column)->at[0];
    bool is_tie = v->g->symbols.at[terminal].precedence.level == v->g->productions.at[p].level;
    static const char *const RULES[][2] = {
        [WINNER_SHIFT] =
            {N_("The next terminal, {1}, binds tighter, so {2} stays and {3} is struck out."),
             N_("The next terminal, {1}, is as strong and groups to the right, so {2} stays and "
                "{3} is struck out.")},
        [WINNER_REDUCE] =
            {N_("The next terminal, {1}, binds less tightly, so {3} stays and {2} is struck out."),
             N_("The next terminal, {1}, is as strong and groups to the left, so {3} stays and {2} "
                "is struck out.")},
        [WINNER_NEITHER] = {NULL, N_("The next terminal, {1}, is as strong and does not group, so "
                                     "{2} and {3} are both struck out.")},
    };
    Line line = levels_of(v, settlement->cell, p, terminal);
    Line_list(v, &line, " ",
              SAY(v, _(RULES[settlement->winner][is_tie]), Show_symbol(v, terminal),
                  Show_action(v, Table_action(table, settlement->shift)),
                  Show_action(v, Table_action(table, settlement->reduce))));
    Indices standing = {0};
    Table_find(v->arena, table, settlement->cell, false, &standing);
    if (settlement->winner == WINNER_NEITHER && standing.count == 0)
        Line_list(v, &line, " ", Line_prose(v, _("The cell is an error.")));
    return line;
}

Line EntryReason_of_resolution(const View *v, Step step) {
    const Table *table = v->c->table;
    EntryId winner = table->resolutions.at[step.fact].winner;
    const char *rule = _("*The usual rule.* {1}. The earliest production wins: {2}.");
    if (Table_action(table, winner).kind == ACTION_SHIFT)
        rule = _("*The usual rule.* {1}. The shift wins, so the longer reading is taken: {2}.");
    else if (v->c->top_down && !LlTable_is_by_follow(v->arena, v->c, winner))
        rule = _("*The usual rule.* {1}. The earliest production wins that can itself begin with "
                 "what comes next: {2}.");
    return SAY(v, rule, Show_conflict(v, table->conflicts.at[step.fact]),
               Show_action_in_words(v, winner));
}
