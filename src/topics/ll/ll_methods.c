/* LL(1), and the strong and the full LL(k) methods. */

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/ll/ll_conflict.h"
#include "topics/ll/ll_entries.h"
#include "topics/ll/tables.h"
#include "topics/parts/usual_parts.h"
#include "topics/sets/tables.h"
#include "topics/table/table_kind.h"
#include "topics/table/verdict.h"
#include "topics/trace/trace_phase.h"
#include "tutor/generator.h"

/* In a table by lookahead, the nonterminals are the columns. */
static Line row_count(const View *v, uint32_t count) {
    if (v->notation->ll_by_lookahead)
        return Show_count(v, PLURAL("{1} column", "{1} columns", count), count);
    return Show_count(v, PLURAL("{1} row", "{1} rows", count), count);
}

static const TableKind LL_TABLE = {
    .row_word = "row",
    .size = row_count,
    .entry_reason = LlEntries_reason,
    .entry_premises = LlEntries_premises,
    .why_entry_belongs = LlEntries_why_it_belongs,
    .why_action_does_not = LlEntries_why_it_does_not,
    .place_of_row = LlConflict_place_of_row,
    .conflict_note = LlConflict_note,
    .write_clash = LlConflict_write_clash,
    .write_cause = LlConflict_write_cause,
    .write_advice = LlConflict_write_advice,
};

#define LL_METHOD_SLOTS                                                                            \
    .family = FAMILY_LL, .size = sizeof(LlConstruction), .top_down = true, .parts = TABLE_PARTS,   \
    .parse = TracePhase_parse, .parse_phases = {&LL_PARSE_PHASE},                                  \
    .assignment = Verdict_assignment, .verdict = Verdict_of_table, .table = &LL_TABLE

#define STRONG_SLOTS                                                                               \
    LL_METHOD_SLOTS,                                                                               \
        .phases = {&GRAMMAR_PHASE, &FIRST_PHASE, &FOLLOW_PHASE, &SELECT_PHASE, &LL_TABLE_PHASE},   \
        .surplus = N_("With less lookahead it cannot rule that out.")

#define FULL_SLOTS                                                                                 \
    LL_METHOD_SLOTS, .phases = {&GRAMMAR_PHASE, &FIRST_PHASE, &CONTEXT_PHASE, &LL_TABLE_PHASE},    \
                     .about = N_("top-down; a row for each context of a nonterminal")

static const Recipe LL1_RECIPE = {7, NULL, {{{"SaSb", "S"}, 2}, {{"SaA", "AbS", "A"}, 3}}};

const Method LL1_METHOD = {
    STRONG_SLOTS,
    .key = "ll1",
    .group = N_("LL tables"),
    .recovers = true,
    .aliases = {"ll"},
    .name = "LL(1)",
    .about = N_("top-down; predicts by FIRST and FOLLOW"),
    .k = 1,
    .recipe = &LL1_RECIPE,
    .stronger = "ll2",
    .neighbour = "ll2",
};

static const Recipe LL2_RECIPE = {8, "ll1", {{{"SaSb", "Sac"}, 2}, {{"SAab", "AaA", "A"}, 3}}};

const Method LL2_METHOD = {
    STRONG_SLOTS,
    .key = "ll2",
    .name = "LL(2)",
    .title = N_("strong LL(2)"),
    .class_name = N_("strong LL(2)"),
    .about = N_("top-down; the strong table, with longer lookaheads"),
    .k = 2,
    .recipe = &LL2_RECIPE,
    .stronger = "full-ll2",
    .neighbour = "ll1",
};

const Method LL3_METHOD = {
    STRONG_SLOTS,
    .key = "ll3",
    .name = "LL(3)",
    .title = N_("strong LL(3)"),
    .class_name = N_("strong LL(3)"),
    .about = N_("top-down; the strong table, with longer lookaheads"),
    .k = 3,
    .stronger = "full-ll3",
    .neighbour = "ll2",
};

const Method LL4_METHOD = {
    STRONG_SLOTS,
    .key = "ll4",
    .name = "LL(4)",
    .title = N_("strong LL(4)"),
    .class_name = N_("strong LL(4)"),
    .about = N_("top-down; the strong table, with longer lookaheads"),
    .k = 4,
    .stronger = "full-ll4",
    .neighbour = "ll3",
};

const Method FULL_LL2_METHOD = {
    FULL_SLOTS,
    .key = "full-ll2",
    .aliases = {"fullll2"},
    .name = "full LL(2)",
    .title = N_("full LL(2)"),
    .class_name = N_("LL(2)"),
    .k = 2,
    .stronger = "ll3",
    .neighbour = "ll2",
};

const Method FULL_LL3_METHOD = {
    FULL_SLOTS,
    .key = "full-ll3",
    .aliases = {"fullll3"},
    .name = "full LL(3)",
    .title = N_("full LL(3)"),
    .class_name = N_("LL(3)"),
    .k = 3,
    .stronger = "ll4",
    .neighbour = "ll3",
};

const Method FULL_LL4_METHOD = {
    FULL_SLOTS,
    .key = "full-ll4",
    .aliases = {"fullll4"},
    .name = "full LL(4)",
    .title = N_("full LL(4)"),
    .class_name = N_("LL(4)"),
    .k = 4,
    .neighbour = "ll4",
};
