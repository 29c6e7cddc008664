/* What the LR methods make of a grammar. */
#ifndef LRTUTOR_MODEL_LR_LR_CONSTRUCTION_H
#define LRTUTOR_MODEL_LR_LR_CONSTRUCTION_H

#include "model/construction.h"
#include "model/lalr/merge.h"

/* The columns under which a complete item reduces. It is all that tells the LR tables apart. */
typedef enum { REDUCE_EVERYWHERE, REDUCE_UNDER_FOLLOW, REDUCE_UNDER_LOOKAHEADS } ReduceRule;

typedef struct {
    Construction c;
    bool is_canonical; /* closure gives the items their lookaheads, as in LR(1) */
    ReduceRule reduces;
    Automaton *collection;      /* as closure and goto built it */
    const Merge *merge;         /* for LALR(1) by merging */
    const Automaton *automaton; /* that the table is read from: the merged one, if any */
} LrConstruction;

/* Of a method of another family, every part is empty. */
static inline const LrConstruction *Lr_of(const Construction *c) {
    static const LrConstruction EMPTY;
    return c->family == FAMILY_LR ? (const LrConstruction *)c : &EMPTY;
}

/* True if the items carry lookaheads in the end. */
static inline bool Construction_has_lookaheads(const Construction *c) {
    return Lr_of(c)->automaton && Lr_of(c)->automaton->slot_items.count > 0;
}

/* The number that a state goes by on paper. */
static inline uint32_t Construction_label(const Construction *c, StateId state) {
    return Automaton_label(Lr_of(c)->automaton, state);
}

#endif
