/* Everything that one method makes of one grammar, with its history. */
#ifndef LRTUTOR_MODEL_CONSTRUCTION_H
#define LRTUTOR_MODEL_CONSTRUCTION_H

#include "model/lalr/merge.h"
#include "model/sets/first.h"
#include "model/table/table.h"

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
