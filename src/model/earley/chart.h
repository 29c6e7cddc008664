/* Earley's parser, which takes any grammar (Communications of the ACM 13, 1970).
 *
 * Set j holds the item [A -> x . y, i] if the input up to i can be followed by an A, and x derives
 * the input from i to j. A nonterminal in the input is read like a terminal. Each way in which an
 * item comes about is noted in a forest, which in the end holds all the trees. */
#ifndef LRTUTOR_MODEL_EARLEY_CHART_H
#define LRTUTOR_MODEL_EARLEY_CHART_H

#include "model/forest/forest.h"
#include "model/history/history.h"
#include "model/parse/tree.h"

typedef uint32_t EarleyItemId;

typedef struct {
    CoreId core;
    uint32_t origin;
    ForestNodeId node;   /* of what stands before the dot, or NONE */
    EarleyItemId before; /* the item whose dot was moved, or else the one that called for this */
    EarleyItemId next_waiting; /* in this set, with the same symbol after the dot */
} EarleyItem;

typedef struct {
    Symbols input;
    VEC(EarleyItem) items; /* set after set; each is made by one step */
    Indices set_starts;    /* and the end of the last set that is not empty */
    StepId first_step;     /* that of item 0 */
    Forest forest;
} Chart;

static inline uint32_t Chart_set_count(const Chart *chart) {
    return chart->set_starts.count - 1;
}

static inline Range Chart_set(const Chart *chart, uint32_t set) {
    return (Range){chart->set_starts.at[set], chart->set_starts.at[set + 1]};
}

static inline uint32_t Chart_set_of(const Chart *chart, EarleyItemId item) {
    return Indices_rank(&chart->set_starts, item + 1) - 1;
}

/* The fact of each of these steps is the new item. */
extern const StepKind STEP_EARLEY_START;

extern const StepKind STEP_PREDICT;

extern const StepKind STEP_SCAN;

/* The cause is the complete item. */
extern const StepKind STEP_COMPLETE;

/* Fills the sets, with a step of the history for each item. Only the productions that are usable
 * are predicted; with NULL, all are. */
const Chart *Chart_build(History *history, const Grammar *g, Symbols input, const bool *is_usable);

/* Lists the symbols that the last set waits for, and the end marker if the input could end there.
 */
Symbols Chart_expected(Arena *arena, const Chart *chart, bool with_nonterminals);

/* Tells whether a leftmost, or a rightmost, derivation leads to the string of symbols. */
bool Chart_derives(Arena *arena, const Grammar *g, Symbols form, Side side);

#endif
