/* Everything that one method makes of one grammar, with its history. */
#ifndef LRTUTOR_MODEL_CONSTRUCTION_H
#define LRTUTOR_MODEL_CONSTRUCTION_H

#include "model/lalr.h"
#include "model/table.h"

typedef enum { LALR_BY_SIZE, LALR_MERGE, LALR_PROPAGATE } LalrWay;

/* Up to this many LR(0) states, LALR_BY_SIZE merges. */
enum { MAX_STATES_TO_MERGE = 200 };

typedef struct {
    LalrWay lalr;
    bool lr0_by_state; /* one action a state */
} BuildOptions;

typedef struct {
    Arena *arena;
    const Grammar *g;
    Method method;
    History history;
    Lookaheads *la;
    const First *first;          /* NULL for LR(0) */
    const Passes *follow;        /* for SLR(1) and LL(k) */
    const Automaton *collection; /* as closure and goto built it; NULL for LL(k) */
    const Merge *merge;          /* for LALR(1) by merging */
    const Automaton *automaton;  /* that the table is read from: the merged one, if any */
    const Table *table;
} Construction;

const Construction *Construction_build(Arena *arena, const Grammar *g, Method method,
                                       BuildOptions options);

const Table *LrTable_build(Construction *c, bool by_state);
const Table *LlTable_build(Construction *c);
/* The columns under which a complete item reduces. */
SetId LrTable_reduce_columns(const Construction *c, ItemId item);
/* The items of the row's state that call for the entry. */
Indices LrTable_items_behind(Arena *arena, const Construction *c, EntryId entry);

static inline bool Construction_is_ll(const Construction *c) {
    return c->method.family == FAMILY_LL;
}

/* True if items carry lookaheads in the end. */
static inline bool Construction_has_lookaheads(const Construction *c) {
    return c->automaton && c->automaton->slot_items.count > 0;
}

/* A grammar that needs precedence is not in the class, though its table can be used. */
static inline bool Construction_is_in_class(const Construction *c) {
    return c->table->conflicts.count == 0 && c->table->settlements.count == 0;
}

static inline SymbolId Construction_row_symbol(const Construction *c, RowId row) {
    return c->g->nonterminals.first + row;
}

/* The number that a state goes by on paper. */
static inline uint32_t Construction_label(const Construction *c, StateId state) {
    return c->merge ? c->merge->labels[state] : state;
}

/* NONE if no state goes by this number. */
StateId Construction_state_labelled(const Construction *c, uint32_t label);

#endif
