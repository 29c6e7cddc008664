/* A collection of LR item sets with the edges between them.
 *
 * The items of all states lie in one array, state after state, and so do the edges. An item's
 * lookaheads are in a slot. A kernel item has a slot to itself; the closure items of one
 * nonterminal always have the same lookaheads, so they share one. */
#ifndef LRTUTOR_MODEL_LR_AUTOMATON_H
#define LRTUTOR_MODEL_LR_AUTOMATON_H

#include "grammar/grammar.h"
#include "model/history/growing_sets.h"

typedef uint32_t StateId;
typedef uint32_t ItemId;
typedef uint32_t EdgeId;
typedef uint32_t SlotId;

typedef struct {
    CoreId core;
    SlotId slot; /* NONE without lookaheads */
    StepId born;
} Item;

typedef struct {
    SymbolId symbol;
    StateId target;
    StepId born;
} Edge;

typedef struct {
    Range items;
    ItemId kernel_end;
    Range edges;
    StateId parent;  /* from which it was first reached; NONE for the start state */
    SymbolId symbol; /* on which it is reached */
    StepId born;
} State;

typedef struct {
    const Grammar *g;
    VEC(State) states;
    VEC(Item) items;
    VEC(Edge) edges;
    GrowingSets lookaheads; /* by slot */
    Indices slot_items;     /* by slot: its first item */
    uint32_t *labels;       /* by state: the number that it goes by; NULL if that is its own */
    Indices order; /* the states as a table lists them; empty if that is as they were found */
} Automaton;

Automaton *Automaton_new(Arena *arena, const Grammar *g, Sets *sets);
/* A slot whose first item is `item`. */
SlotId Automaton_new_slot(Automaton *a, ItemId item);
Range Automaton_slot_items(const Automaton *a, SlotId slot);

StateId Automaton_state_of_item(const Automaton *a, ItemId item);
StateId Automaton_state_of_edge(const Automaton *a, EdgeId edge);
/* These three give NONE where there is none. */
ItemId Automaton_find_item(const Automaton *a, StateId state, CoreId core);
EdgeId Automaton_find_edge(const Automaton *a, StateId state, SymbolId symbol);
StateId Automaton_goto(const Automaton *a, StateId state, SymbolId symbol);
/* A shortest viable prefix that leads to the state. */
Symbols Automaton_prefix(Arena *arena, const Automaton *a, StateId state);
/* The states that the symbols lead through, from the start state, as far as there are edges. */
Indices Automaton_path(Arena *arena, const Automaton *a, Symbols symbols);
/* By state: the states with an edge to it. */
Groups Automaton_predecessors(Arena *arena, const Automaton *a);

typedef struct {
    StateId left;
    StateId right;
} StatePair;

typedef VEC(StatePair) StatePairs;

/* The states of two automata for one grammar that some viable prefix leads to together. */
StatePairs Automaton_match(Arena *arena, const Automaton *left, const Automaton *right);

/* Gives NONE if no state goes by this number. */
StateId Automaton_state_labelled(const Automaton *a, uint32_t label);

static inline SymbolId Item_next(const Automaton *a, ItemId item) {
    return Core_next(a->g, a->items.at[item].core);
}

static inline SetId Item_lookaheads(const Automaton *a, ItemId item) {
    SlotId slot = a->items.at[item].slot;
    return slot == NONE ? EMPTY_SET : GrowingSets_final(&a->lookaheads, slot);
}

static inline SetId Item_lookaheads_at(const Automaton *a, ItemId item, StepId step) {
    SlotId slot = a->items.at[item].slot;
    return slot == NONE ? EMPTY_SET : GrowingSets_at(&a->lookaheads, slot, step);
}

static inline uint32_t Automaton_label(const Automaton *a, StateId state) {
    return a->labels ? a->labels[state] : state;
}

/* Gives the state that a table lists in this place. */
static inline StateId Automaton_listed(const Automaton *a, uint32_t place) {
    return a->order.count > 0 ? a->order.at[place] : place;
}

#endif
