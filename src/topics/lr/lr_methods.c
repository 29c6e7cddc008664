#include "topics/lr/lr_methods.h"

#include "topics/automaton/show_state.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/lr/lr_conflict.h"
#include "topics/lr/lr_entries.h"
#include "topics/lr/lr_explaining.h"
#include "topics/sets/tables.h"
#include "tutor/generator.h"

const TableKind LR_TABLE = {
    .row_word = "state",
    .size = Show_state_count,
    .entry_reason = LrEntries_reason,
    .entry_premises = LrEntries_premises,
    .why_entry_belongs = LrEntries_why_it_belongs,
    .why_action_does_not = LrEntries_why_it_does_not,
    .place_of_row = LrConflict_place_of_row,
    .conflict_note = LrConflict_note,
    .write_clash = LrConflict_write_clash,
    .write_cause = LrCause_write,
    .write_advice = LrAdvice_write,
};

static void prepare_lr0(Construction *c) {
    ((LrConstruction *)c)->reduces = REDUCE_EVERYWHERE;
}

static const Recipe LR0_RECIPE = {0, NULL, {{{"SaSb", "Sc"}, 2}, {{"SSa", "SbA", "Ac"}, 3}}};

const Method LR0_METHOD = {
    LR_METHOD_SLOTS,
    .key = "lr0",
    .group = N_("LR tables"),
    .recovers = true,
    .name = "LR(0)",
    .about = N_("bottom-up; reduces without looking ahead"),
    .k = 0,
    .prepare = prepare_lr0,
    .phases = {&GRAMMAR_PHASE, &NFA_PHASE, &ITEM_PHASE, &LR_TABLE_PHASE},
    .recipe = &LR0_RECIPE,
    .stronger = "slr1",
    .is_cheap = true,
    .neighbour = "slr1",
    .surplus = N_("LR(0) reduces whatever comes next."),
};

static void prepare_slr(Construction *c) {
    ((LrConstruction *)c)->reduces = REDUCE_UNDER_FOLLOW;
}

static const Recipe SLR1_RECIPE = {1, "lr0", {{{"SaSb", "S"}, 2}, {{"SAaS", "SA", "Ab"}, 3}}};

const Method SLR1_METHOD = {
    LR_METHOD_SLOTS,
    .key = "slr1",
    .recovers = true,
    .aliases = {"slr"},
    .name = "SLR(1)",
    .about = N_("the LR(0) states; reduces under FOLLOW"),
    .k = 1,
    .prepare = prepare_slr,
    .phases = {&GRAMMAR_PHASE, &FIRST_PHASE, &FOLLOW_PHASE, &NFA_PHASE, &ITEM_PHASE,
               &LR_TABLE_PHASE},
    .recipe = &SLR1_RECIPE,
    .stronger = "lalr1",
    .is_cheap = true,
    .neighbour = "lalr1",
    .surplus =
        N_("FOLLOW adds that: it follows the left side somewhere, but not after this prefix."),
};

static void prepare_canonical(Construction *c) {
    ((LrConstruction *)c)->is_canonical = true;
    ((LrConstruction *)c)->reduces = REDUCE_UNDER_LOOKAHEADS;
}

#define CANONICAL_SLOTS                                                                            \
    LR_METHOD_SLOTS, .prepare = prepare_canonical,                                                 \
                     .phases = {&GRAMMAR_PHASE, &FIRST_PHASE, &ITEM_PHASE, &LR_TABLE_PHASE},       \
                     .surplus = N_("With less lookahead it cannot rule that out.")

static const Recipe LR1_RECIPE = {3,
                                  "lalr1",
                                  {{{"SAa", "SBb", "ScC", "CAb", "CBa", "Ad", "Bd"}, 7},
                                   {{"SAa", "SBb", "ScAb", "ScBa", "Ad", "Bd"}, 6}}};

const Method LR1_METHOD = {
    CANONICAL_SLOTS,
    .key = "lr1",
    .recovers = true,
    .aliases = {"clr", "clr1"},
    .name = "LR(1)",
    .about = N_("items carry their own lookaheads"),
    .k = 1,
    .recipe = &LR1_RECIPE,
    .stronger = "lr2",
    .neighbour = "lalr1",
};

const Method LR2_METHOD = {
    CANONICAL_SLOTS,
    .key = "lr2",
    .aliases = {"clr2"},
    .name = "LR(2)",
    .about = N_("the same, with longer lookaheads"),
    .k = 2,
    .stronger = "lr3",
    .neighbour = "lr1",
};

const Method LR3_METHOD = {
    CANONICAL_SLOTS,
    .key = "lr3",
    .aliases = {"clr3"},
    .name = "LR(3)",
    .about = N_("the same, with longer lookaheads"),
    .k = 3,
    .stronger = "lr4",
    .neighbour = "lr2",
};

const Method LR4_METHOD = {
    CANONICAL_SLOTS,
    .key = "lr4",
    .aliases = {"clr4"},
    .name = "LR(4)",
    .about = N_("the same, with longer lookaheads"),
    .k = 4,
    .neighbour = "lr3",
};
