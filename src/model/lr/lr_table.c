#include "model/lr/lr_table.h"

#include "model/lr/lr_construction.h"
#include "model/table/table_builder.h"

SetId LrTable_reduce_columns(const Construction *c, ItemId item) {
    if (Lr_of(c)->reduces == REDUCE_UNDER_FOLLOW)
        return GrowingSets_final(&c->follow->sets,
                                 Core_lhs(c->g, Lr_of(c)->automaton->items.at[item].core));
    if (Lr_of(c)->reduces == REDUCE_UNDER_LOOKAHEADS)
        return Item_lookaheads(Lr_of(c)->automaton, item);
    SetDraft draft = Sets_draft(c->la->sets);
    for (SymbolId terminal = 0; terminal <= c->g->end; terminal++)
        SetDraft_add(draft, terminal);
    return SetDraft_finish(draft);
}

/* With more than one symbol of lookahead, a shift looks beyond the terminal that it takes. */
static SetId long_shift_columns(const Construction *c, ItemId item) {
    return First_then(c->first, Lr_of(c)->automaton->items.at[item].core,
                      Item_lookaheads(Lr_of(c)->automaton, item));
}

static void put_complete_item(TableBuilder *b, const Construction *c, ItemId item) {
    ProductionId p = Core_production(c->g, Lr_of(c)->automaton->items.at[item].core);
    Action action = {Grammar_accepts(c->g, p) ? ACTION_ACCEPT : ACTION_REDUCE, p};
    if (b->table->by_state)
        TableBuilder_put(b, c->la->empty, action, item);
    else if (Grammar_accepts(c->g, p))
        TableBuilder_put(b, c->g->end, action, item);
    else
        TableBuilder_put_all(b, LrTable_reduce_columns(c, item), action, item);
}

static void put_shift(TableBuilder *b, const Construction *c, ItemId item, StateId target) {
    if (b->table->by_state)
        TableBuilder_put(b, c->la->empty, (Action){ACTION_SHIFT, 0}, item);
    else if (c->k > 1)
        TableBuilder_put_all(b, long_shift_columns(c, item), (Action){ACTION_SHIFT, target}, item);
    else
        TableBuilder_put(b, Item_next(Lr_of(c)->automaton, item), (Action){ACTION_SHIFT, target},
                         item);
}

/* Puts in what each item of the state calls for. `target` is scratch space, by symbol. */
static void fill_row(TableBuilder *b, const Construction *c, const State *state, StateId *target) {
    const Automaton *a = Lr_of(c)->automaton;
    FOR_RANGE (edge, state->edges)
        target[a->edges.at[edge].symbol] = a->edges.at[edge].target;
    FOR_RANGE (item, state->items) {
        SymbolId next = Item_next(a, item);
        if (next == NONE) {
            put_complete_item(b, c, item);
            continue;
        }
        bool is_terminal = Grammar_is_terminal(c->g, next);
        if (is_terminal)
            put_shift(b, c, item, target[next]);
        if ((!is_terminal || b->table->by_state) && target[next] != NONE) {
            TableBuilder_put(b, next, (Action){ACTION_GOTO, target[next]}, item);
            target[next] = NONE;
        }
    }
    TableBuilder_end_row(b);
}

/* As in yacc, a shift wins, and else the earliest production. */
static void resolve_conflicts(TableBuilder *b) {
    Indices entries = {0};
    FOR_EACH (const Cell, cell, b->table->conflicts) {
        Table_find(b->scratch, b->table, *cell, false, &entries);
        TableBuilder_resolve(b, entries.at[0]);
    }
}

const Table *LrTable_build(Construction *c) {
    bool by_state = c->options.lr0_by_state && Lr_of(c)->reduces == REDUCE_EVERYWHERE;
    TableBuilder builder = TableBuilder_begin(&c->history, c->g, c->la, by_state);
    StateId *target = NEW_ARRAY(builder.scratch, StateId, c->g->symbols.count);
    FOR_EACH (const State, state, Lr_of(c)->automaton->states)
        fill_row(&builder, c, state, target);
    if (c->options.resolves)
        resolve_conflicts(&builder);
    return TableBuilder_end(&builder);
}

static bool calls_for_shift(const Construction *c, ItemId item, LookaheadId column) {
    SymbolId next = Item_next(Lr_of(c)->automaton, item);
    if (!Grammar_is_terminal(c->g, next))
        return false;
    if (c->k > 1)
        return Sets_has(c->la->sets, long_shift_columns(c, item), column);
    return c->table->by_state || next == column;
}

Indices LrTable_items_behind(Arena *arena, const Construction *c, EntryId entry) {
    Indices items = {0};
    Cell cell = Table_cell_of(c->table, entry);
    ItemId first = History_at(&c->history, c->table->entries.at[entry].born).cause;
    bool is_shift = Table_action(c->table, entry).kind == ACTION_SHIFT;
    FOR_RANGE (item, Lr_of(c)->automaton->states.at[cell.row].items)
        if (item == first || (is_shift && calls_for_shift(c, item, cell.column)))
            PUSH(arena, items, item);
    return items;
}
