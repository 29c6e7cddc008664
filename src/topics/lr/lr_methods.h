/* LR(0), SLR(1) and the canonical LR(k) methods. */
#ifndef LRTUTOR_TOPICS_LR_LR_METHODS_H
#define LRTUTOR_TOPICS_LR_LR_METHODS_H

#include "model/lr/lr_construction.h"
#include "model/parse/table_parse.h"
#include "topics/automaton/tables.h"
#include "topics/lr/tables.h"
#include "topics/parts/usual_parts.h"
#include "topics/table/table_kind.h"
#include "topics/table/verdict.h"
#include "topics/trace/trace_phase.h"

/* The slots that all LR methods share. */
#define LR_METHOD_SLOTS                                                                            \
    .family = FAMILY_LR, .size = sizeof(LrConstruction), .parts = TABLE_PARTS,                     \
    .parse = TracePhase_parse, .parse_phases = {&LR_PARSE_PHASE},                                  \
    .assignment = Verdict_assignment, .verdict = Verdict_of_table, .table = &LR_TABLE,             \
    .automaton = &ITEM_AUTOMATON

extern const TableKind LR_TABLE;
extern const Method LR0_METHOD;
extern const Method SLR1_METHOD;
extern const Method LR1_METHOD;
extern const Method LR2_METHOD;
extern const Method LR3_METHOD;
extern const Method LR4_METHOD;

#endif
