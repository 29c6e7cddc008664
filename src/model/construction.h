/* Everything that one method makes of one grammar, with its history. */
#ifndef LRTUTOR_MODEL_CONSTRUCTION_H
#define LRTUTOR_MODEL_CONSTRUCTION_H

#include "model/lalr/merge.h"
#include "model/ll/contexts.h"
#include "model/ll/select.h"
#include "model/lr/numbering.h"
#include "model/table/table.h"

typedef enum { LALR_BY_SIZE, LALR_MERGE, LALR_PROPAGATE } LalrWay;

typedef struct {
    LalrWay lalr;
    bool lr0_by_state;   /* one action a state */
    bool nullable_apart; /* FIRST is shown without the empty string */
    Numbering numbering;
    bool resolves;      /* the usual rule settles conflicts */
    bool recovers;      /* a parser goes on after an error */
    bool items_by_nfa;  /* the LR(0) states are reached by the subset construction */
    uint32_t max_trees; /* that are listed for one sentence */
} BuildOptions;

/* The columns under which a complete item reduces. It is all that tells the LR tables apart. */
typedef enum { REDUCE_EVERYWHERE, REDUCE_UNDER_FOLLOW, REDUCE_UNDER_LOOKAHEADS } ReduceRule;

/* These are tables of functions, which the layers above define. No algorithm looks into them. */
typedef struct Method Method;
typedef struct Phase Phase;

/* Each phase of the method fills in its own part. A part that no phase makes stays NULL. */
typedef struct {
    Arena *arena;
    const Grammar *g;
    const Method *method;
    BuildOptions options;
    uint32_t k;        /* the number of symbols of lookahead */
    bool top_down;     /* its parser builds the tree from the root */
    bool is_augmented; /* the method makes use of production 0 */
    bool is_canonical; /* closure gives the items their lookaheads, as in LR(1) */
    ReduceRule reduces;

    History history;
    VEC(const Phase *) phases; /* one for each of the history's phases */
    Lookaheads *la;
    const First *first;
    const Passes *follow;
    const Selects *selects;
    const Contexts *contexts;   /* the rows of a full LL(k) table */
    Automaton *collection;      /* as closure and goto built it */
    const Merge *merge;         /* for LALR(1) by merging */
    const Automaton *automaton; /* that the table is read from: the merged one, if any */
    const Table *table;
} Construction;

/* A grammar that needs precedence is not in the class, though its table can be used. */
static inline bool Construction_is_in_class(const Construction *c) {
    return !c->table || (c->table->conflicts.count == 0 && c->table->settlements.count == 0);
}

/* True if the items carry lookaheads in the end. */
static inline bool Construction_has_lookaheads(const Construction *c) {
    return c->automaton && c->automaton->slot_items.count > 0;
}

/* Gives the nonterminal of a row of an LL table. */
static inline SymbolId Construction_row_symbol(const Construction *c, RowId row) {
    return c->contexts ? c->contexts->list.at[row].symbol : c->g->nonterminals.first + row;
}

/* Gives what follows that nonterminal, as far as the row is concerned. */
static inline SetId Construction_row_follow(const Construction *c, RowId row) {
    return c->contexts ? c->contexts->list.at[row].follow
                       : GrowingSets_final(&c->follow->sets, Construction_row_symbol(c, row));
}

/* The number that a state goes by on paper. */
static inline uint32_t Construction_label(const Construction *c, StateId state) {
    return Automaton_label(c->automaton, state);
}

/* Gives what called for the entry: an item, or in an LL table a production. */
uint32_t Construction_cause(const Construction *c, EntryId entry);

/* True if that row of the other table has the same action under a lookahead that begins alike. */
bool Construction_has_match(const Construction *c, EntryId entry, const Construction *other,
                            RowId other_row);

#endif
