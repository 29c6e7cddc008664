#include "topics/lr/lr_entries.h"

#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "present/show.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/show_state.h"
#include "topics/sets/set_facts.h"
#include "topics/table/show_action.h"
#include "topics/table/table_mistakes.h"

static Line why_reduce(const View *v, Cell cell, ItemId item, Line result) {
    const Construction *c = v->c;
    CoreId core = Lr_of(c)->automaton->items.at[item].core;
    Line complete = Show_core(v, core);
    if (Lr_of(c)->reduces == REDUCE_EVERYWHERE)
        return SAY(v,
                   _("*Reduce.* {1} is complete, and LR(0) reduces whatever comes next, so {2}."),
                   complete, result);
    if (Lr_of(c)->reduces == REDUCE_UNDER_FOLLOW)
        return SAY(v, _("*Reduce.* {1} is complete and {2} is in {3}, so {4}."), complete,
                   Show_lookahead(v, cell.column),
                   Show_follow(v, Show_symbol(v, Core_lhs(v->g, core))), result);
    return SAY(v, _("*Reduce.* {1} is complete and {2} is one of its lookaheads, so {3}."),
               complete, Show_lookahead(v, cell.column), result);
}

static Line why_shift(const View *v, Cell cell, ItemId item, Action action, Line result) {
    const Automaton *a = Lr_of(v->c)->automaton;
    Line core = Show_core(v, a->items.at[item].core);
    SymbolId next = Item_next(a, item);
    if (v->c->table->by_state)
        return SAY(v, _("*Shift.* In {1} the dot stands before a terminal, so {2}."), core, result);
    Line edge = CAT(v, Show_goto(v, a, cell.row, next), Show_sign(v, " = "),
                    Show_state(v, a, action.target));
    if (v->c->k > 1)
        return SAY(v,
                   _("*Shift.* In {1} the dot stands before the terminal {2}, the input can go on "
                     "with {3} from there, and {4}, so {5}."),
                   Show_plain_item(v, a, item), Show_symbol(v, next),
                   Show_lookahead(v, cell.column), edge, result);
    return SAY(v, _("*Shift.* In {1} the dot stands before the terminal {2}, and {3}, so {4}."),
               core, Show_symbol(v, next), edge, result);
}

/* The first shift and the first reduction of a table say what their numbers are. */
static Line legend(const View *v, EntryId entry) {
    Action action = Table_action(v->c->table, entry);
    for (EntryId earlier = 0; earlier < entry; earlier++)
        if (Table_action(v->c->table, earlier).kind == action.kind)
            return (Line){0};
    if (action.kind == ACTION_SHIFT && !v->c->table->by_state)
        return SAY(v, _(" The {1} is a state: the one to go to."), Show_row(v, action.target));
    if (action.kind == ACTION_REDUCE && v->notation->actions != ACTIONS_PRODUCTIONS)
        return SAY(v, _(" The {1} is no state, but the number of that production."),
                   Show_production_number(v, action.target));
    return (Line){0};
}

Line LrEntries_reason(const View *v, EntryId entry, Line result) {
    const Automaton *a = Lr_of(v->c)->automaton;
    Cell cell = Table_cell_of(v->c->table, entry);
    Action action = Table_action(v->c->table, entry);
    ItemId item = Construction_cause(v->c, entry);
    if (action.kind == ACTION_SHIFT)
        return CAT(v, why_shift(v, cell, item, action, result), legend(v, entry));
    if (action.kind == ACTION_REDUCE)
        return CAT(v, why_reduce(v, cell, item, result), legend(v, entry));
    Line core = Show_core(v, a->items.at[item].core);
    if (action.kind == ACTION_ACCEPT)
        return SAY(v,
                   _("*Accept.* {1} says that a whole {2} is read. If the input ends here, it is a "
                     "sentence, so {3}."),
                   core, Show_symbol(v, v->g->start), result);
    return SAY(v, _("*Goto.* In {1} the dot stands before {2}, and {3} = {4}, so {5}."), core,
               Show_symbol(v, cell.column), Show_goto(v, a, cell.row, cell.column),
               Show_state(v, a, action.target), result);
}

Facts LrEntries_premises(const View *v, EntryId entry) {
    const Construction *c = v->c;
    const Automaton *a = Lr_of(c)->automaton;
    Cell cell = Table_cell_of(c->table, entry);
    ActionKind kind = Table_action(c->table, entry).kind;
    ItemId item = Construction_cause(c, entry);
    Facts facts = kind == ACTION_SHIFT && c->k > 1
                      ? ItemFacts_first_then_lookahead(v, cell.column, item, 0,
                                                       c->table->entries.at[entry].born)
                      : Facts_of(v->arena, Fact_in(c, a, &ITEM_FACT, item, 0));
    if (kind == ACTION_GOTO || (kind == ACTION_SHIFT && !c->table->by_state))
        Facts_add(
            v->arena, &facts,
            Fact_in(c, a, &EDGE_FACT, Automaton_find_edge(a, cell.row, Item_next(a, item)), 0));
    else if (kind == ACTION_REDUCE && Lr_of(c)->reduces == REDUCE_UNDER_FOLLOW)
        Facts_add(v->arena, &facts,
                  Fact_of(&FOLLOW_FACT, Core_lhs(c->g, a->items.at[item].core), cell.column));
    else if (kind == ACTION_REDUCE && Lr_of(c)->reduces == REDUCE_UNDER_LOOKAHEADS)
        Facts_add(v->arena, &facts, Fact_in(c, a, &LOOKAHEAD_FACT, item, cell.column));
    return facts;
}

Line LrEntries_why_it_belongs(const View *v, const TableMarks *marks, EntryId entry) {
    const Construction *c = v->c;
    Action action = Table_action(c->table, entry);
    Cell cell = Table_cell_of(c->table, entry);
    ItemId item = Construction_cause(c, entry);
    Line core = Show_core(v, Lr_of(c)->automaton->items.at[item].core);
    if (action.kind == ACTION_ACCEPT)
        return SAY(v, _("This state holds {1}, which accepts at the end of the input."), core);
    if (action.kind == ACTION_REDUCE && Lr_of(c)->reduces == REDUCE_EVERYWHERE)
        return SAY(v, _("This state holds {1}, and LR(0) reduces whatever comes next."), core);
    if (action.kind == ACTION_REDUCE)
        return SAY(v,
                   Lr_of(c)->reduces == REDUCE_UNDER_FOLLOW
                       ? _("This state holds {1}, and {2} is in {3}.")
                       : _("This state holds {1} with the lookahead {2}."),
                   core, Show_lookahead(v, cell.column),
                   Show_follow(v, Show_symbol(v, Grammar_lhs(v->g, action.target))));
    StateId target =
        Automaton_goto(Lr_of(c)->automaton, cell.row, Item_next(Lr_of(c)->automaton, item));
    return SAY(
        v,
        marks->names[target]
            ? _("This state holds {1}, and moving the dot leads to your state {2}, with {3}.")
            : _("This state holds {1}, and moving the dot leads to a state that your table lacks, "
                "with {3}."),
        core, TableMistakes_state_name(v, marks, target), Show_kernel(v, target));
}

static Line why_no_reduction(const View *v, const TableMistake *mistake, ProductionId p,
                             Line column) {
    const Automaton *a = Lr_of(v->c)->automaton;
    CoreId core = v->g->productions.at[p].first + Grammar_rhs(v->g, p).count;
    ItemId item = Automaton_find_item(a, mistake->right_row, core);
    if (item == NONE)
        return SAY(v, _("This state does not hold {1}; its kernel is {2}."), Show_core(v, core),
                   Show_kernel(v, mistake->right_row));
    if (Lr_of(v->c)->reduces == REDUCE_EVERYWHERE || mistake->heading.symbol != NONE)
        return Line_prose(v, _("That action does not belong in this column."));
    SetId columns = LrTable_reduce_columns(v->c, item);
    Lookahead string = {mistake->heading.string.length, {0}};
    for (uint32_t i = 0; i < string.length; i++)
        string.at[i] = mistake->heading.string.at[i];
    LookaheadId id = Lookaheads_find(v->c->la, &string);
    if (id != NONE && Sets_has(v->c->la->sets, columns, id))
        return Line_prose(v, _("Precedence strikes that action out."));
    if (Lr_of(v->c)->reduces == REDUCE_UNDER_FOLLOW)
        return SAY(v,
                   _("{1} is not in {2} = {3}. SLR(1) reduces only under FOLLOW; it is LR(0) that "
                     "fills the whole row."),
                   column, Show_follow(v, Show_symbol(v, Grammar_lhs(v->g, p))),
                   Show_set(v, columns));
    return SAY(v, _("{1} is not a lookahead of {2} in this state; those are {3}."), column,
               Show_core(v, core), Show_set(v, columns));
}

Line LrEntries_why_it_does_not(const View *v, const TableMistake *mistake, WrittenAction action,
                               Line column) {
    if (action.verb == VERB_REDUCE)
        return why_no_reduction(v, mistake, action.production, column);
    ProductionId start = Grammar_start_productions(v->g).at[0];
    if (action.verb == VERB_ACCEPT && Grammar_start_productions(v->g).count == 1)
        return SAY(
            v, _("Only the state with {1} accepts, and only under the end marker."),
            Show_core(v, v->g->productions.at[start].first + Grammar_rhs(v->g, start).count));
    return SAY(v, _("No item of this state calls for that under {1}; its kernel is {2}."), column,
               Show_kernel(v, mistake->right_row));
}
