#include "present/reason_table.h"

#include "present/reason.h"
#include "present/reason_sets.h"
#include "present/show.h"
#include "present/show_lr.h"

static Line why_reduce(const View *v, Cell cell, ItemId item, Line result) {
    const Construction *c = v->c;
    CoreId core = c->automaton->items.at[item].core;
    Line complete = Show_core(v, core);
    if (c->method.k == 0)
        return SAY(v,
                   _("*Reduce.* {1} is complete, and LR(0) reduces whatever comes next, so {2}."),
                   complete, result);
    if (c->follow)
        return SAY(v, _("*Reduce.* {1} is complete and {2} is in {3}, so {4}."), complete,
                   Show_lookahead(v, cell.column),
                   Show_follow(v, Show_symbol(v, Core_lhs(v->g, core))), result);
    return SAY(v, _("*Reduce.* {1} is complete and {2} is one of its lookaheads, so {3}."),
               complete, Show_lookahead(v, cell.column), result);
}

static Line why_shift(const View *v, Cell cell, ItemId item, Action action, Line result) {
    const Automaton *a = v->c->automaton;
    Line core = Show_core(v, a->items.at[item].core);
    SymbolId next = Item_next(a, item);
    if (v->c->table->by_state)
        return SAY(v, _("*Shift.* In {1} the dot stands before a terminal, so {2}."), core, result);
    Line edge = CAT(v, Show_goto(v, a, cell.row, next), Show_sign(v, " = "),
                    Show_state(v, a, action.target));
    if (v->c->method.k > 1)
        return SAY(v,
                   _("*Shift.* In {1} the dot stands before the terminal {2}, the input can go on "
                     "with {3} from there, and {4}, so {5}."),
                   Show_plain_item(v, a, item), Show_symbol(v, next),
                   Show_lookahead(v, cell.column), edge, result);
    return SAY(v, _("*Shift.* In {1} the dot stands before the terminal {2}, and {3}, so {4}."),
               core, Show_symbol(v, next), edge, result);
}

static Line why_predict(const View *v, Cell cell, ProductionId p, Line result) {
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
               Reason_first_formula(v, rhs, fills ? (Line){0} : Show_follow(v, lhs), follow),
               result);
}

static Line why_entry(const View *v, EntryId entry) {
    const Construction *c = v->c;
    Cell cell = Table_cell_of(c->table, entry);
    Action action = Table_action(c->table, entry);
    uint32_t cause = History_at(&c->history, c->table->entries.at[entry].born).cause;
    Line result = CAT(v, Show_cell_of(v, entry), Show_sign(v, " = "), Show_action(v, action));
    switch (action.kind) {
    case ACTION_SHIFT:
        return why_shift(v, cell, cause, action, result);
    case ACTION_REDUCE:
        return why_reduce(v, cell, cause, result);
    case ACTION_ACCEPT:
        return SAY(v,
                   _("*Accept.* {1} says that a whole {2} is read. If the input ends here, it is a "
                     "sentence, so {3}."),
                   Show_core(v, c->automaton->items.at[cause].core), Show_symbol(v, v->g->start),
                   result);
    case ACTION_GOTO:
        return SAY(v, _("*Goto.* In {1} the dot stands before {2}, and {3} = {4}, so {5}."),
                   Show_core(v, c->automaton->items.at[cause].core), Show_symbol(v, cell.column),
                   Show_goto(v, c->automaton, cell.row, cell.column),
                   Show_state(v, c->automaton, action.target), result);
    default:
        return why_predict(v, cell, action.target, result);
    }
}

/* The entry that the cell had first, with what stands behind it. */
static Line rival(const View *v, EntryId entry) {
    Line action = Show_action(v, Table_action(v->c->table, entry));
    if (Construction_is_ll(v->c))
        return action;
    ItemId item = History_at(&v->c->history, v->c->table->entries.at[entry].born).cause;
    return SAY(v, _("{1} for {2}"), action, Show_core(v, v->c->automaton->items.at[item].core));
}

Line Reason_of_entry(const View *v, EntryId entry) {
    const Table *table = v->c->table;
    Line line = why_entry(v, entry);
    Indices entries = {0};
    if (Table_action(table, entry).kind != ACTION_GOTO)
        Table_find(v->arena, table, Table_cell_of(table, entry), true, &entries);
    EntryId first = entry;
    FOR_EACH (const EntryId, other, entries)
        first = MIN(first, *other);
    if (first != entry) {
        EntryId pair[2] = {first, entry};
        Table_sort(table, &(Indices){pair, 2, 0});
        Line kind = Line_as(Reason_conflict_kind(v, (Indices){pair, 2, 0}), ROLE_BAD);
        Line_list(v, &line, " ",
                  SAY(v, _("The cell already holds {1}: {2}."), rival(v, first), kind));
    }
    return line;
}

Line Reason_of_settlement(const View *v, const Settlement *settlement) {
    const Table *table = v->c->table;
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
                                     "{2} and {3} are both struck out: the cell is an error.")},
    };
    Line token = Line_of(v, ROLE_TERMINAL, v->g->productions.at[p].prec_name);
    Line line = SAY(v, _("*Precedence.* In {1}, {2} has the precedence of {3}."),
                    Show_cell(v, settlement->cell), Show_production(v, p), token);
    Line_list(v, &line, " ",
              SAY(v, _(RULES[settlement->winner][is_tie]), Show_symbol(v, terminal),
                  Show_action(v, Table_action(table, settlement->shift)),
                  Show_action(v, Table_action(table, settlement->reduce))));
    return line;
}
