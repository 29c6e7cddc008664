/* LALR(1), by merging the LR(1) states or by propagating lookaheads over the LR(0) states. */
#include "topics/lalr/tables.h"

#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "topics/automaton/tables.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/lr/lr_methods.h"
#include "topics/lr/tables.h"
#include "topics/sets/tables.h"
#include "tutor/generator.h"

/* Merging is what the textbooks teach, but above this many LR(0) states it costs too much. */
enum { MOST_STATES_TO_MERGE = 200 };

static bool is_small_enough_to_merge(const Construction *c) {
    History trial = {.arena = Arena_new(c->arena)};
    bool small = Collection_build(&trial, c->g, c->la->sets, NULL, MOST_STATES_TO_MERGE) != NULL;
    Arena_free(trial.arena);
    return small;
}

static void prepare(Construction *c) {
    LalrWay way = c->options.items_by_nfa ? LALR_PROPAGATE : c->options.lalr;
    ((LrConstruction *)c)->is_canonical =
        way == LALR_MERGE || (way == LALR_BY_SIZE && is_small_enough_to_merge(c));
    ((LrConstruction *)c)->reduces = REDUCE_UNDER_LOOKAHEADS;
}

static const Recipe RECIPE = {
    2, "slr1", {{{"SAa", "SbAc", "Sdc", "Ad"}, 4}, {{"SAaAb", "SBb", "A", "Ac", "B", "Bd"}, 6}}};

const Method LALR1_METHOD = {
    LR_METHOD_SLOTS,
    .key = "lalr1",
    .recovers = true,
    .aliases = {"lalr"},
    .name = "LALR(1)",
    .about = N_("the LR(1) states, with equal cores merged"),
    .k = 1,
    .prepare = prepare,
    .phases = {&GRAMMAR_PHASE, &FIRST_PHASE, &NFA_PHASE, &ITEM_PHASE, &MERGE_PHASE,
               &LOOKAHEAD_PHASE, &LR_TABLE_PHASE},
    .recipe = &RECIPE,
    .stronger = "lr1",
    .is_cheap = true,
    .neighbour = "lr1",
    .surplus =
        N_("Merging adds that: it is a lookahead of another LR(1) state with the same core."),
};
