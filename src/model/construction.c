#include "model/construction.h"

#include "model/lalr/propagate.h"
#include "model/ll/ll_table.h"
#include "model/lr/collection.h"
#include "model/lr/lr_table.h"
#include "model/sets/follow.h"

static void record_grammar(Construction *c) {
    History_open(&c->history, PHASE_GRAMMAR);
    for (uint32_t i = 0; i < c->g->draft->expansions.count; i++)
        History_record(&c->history, STEP_EBNF, i, 0);
    History_record(&c->history, STEP_AUGMENT, 0, 0);
    History_end(&c->history, PHASE_GRAMMAR);
}

static bool is_small_enough_to_merge(const Construction *c) {
    History trial = {.arena = Arena_new(c->arena)};
    bool small = Collection_build(&trial, c->g, c->la->sets, NULL, MAX_STATES_TO_MERGE) != NULL;
    Arena_free(trial.arena);
    return small;
}

static void build_automaton(Construction *c, LalrWay way) {
    bool is_lalr = c->method.family == FAMILY_LALR;
    bool merges =
        is_lalr && (way == LALR_MERGE || (way == LALR_BY_SIZE && is_small_enough_to_merge(c)));
    bool canonical = merges || c->method.family == FAMILY_LR;
    Automaton *collection =
        Collection_build(&c->history, c->g, c->la->sets, canonical ? c->first : NULL, NONE);
    if (merges)
        c->merge = Merge_build(&c->history, collection);
    else if (is_lalr)
        Propagate_lookaheads(&c->history, collection, c->first);
    c->collection = collection;
    c->automaton = merges ? c->merge->automaton : collection;
}

const Construction *Construction_build(Arena *arena, const Grammar *g, Method method,
                                       BuildOptions options) {
    Construction *c = NEW(arena, Construction);
    *c = (Construction){.arena = arena,
                        .g = g,
                        .method = method,
                        .history.arena = arena,
                        .la = Lookaheads_new(arena, g, method.k)};
    record_grammar(c);
    if (method.k > 0)
        c->first = First_compute(&c->history, g, c->la);
    if (method.family == FAMILY_LL || method.family == FAMILY_SLR)
        c->follow = Follow_compute(&c->history, c->first);
    if (method.family == FAMILY_LL) {
        c->table = LlTable_build(c);
    } else {
        build_automaton(c, options.lalr);
        c->table = LrTable_build(c, options.lr0_by_state && method.k == 0);
    }
    return c;
}

StateId Construction_state_labelled(const Construction *c, uint32_t label) {
    for (StateId state = 0; c->automaton && state < c->automaton->states.count; state++)
        if (Construction_label(c, state) == label)
            return state;
    return NONE;
}
