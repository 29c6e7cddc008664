/* The recorded history of one construction.
 *
 * Each algorithm runs once, to its end. It records a step for each thing that it does, and stamps
 * each fact with the step at which it was born. The picture at step n is then just the facts born
 * at or before n, so going back needs no undoing. */
#ifndef LRTUTOR_MODEL_HISTORY_HISTORY_H
#define LRTUTOR_MODEL_HISTORY_HISTORY_H

#include "base/vec.h"

typedef uint32_t StepId;

typedef enum {
    PHASE_GRAMMAR,
    PHASE_FIRST,
    PHASE_FOLLOW,
    PHASE_ITEMS,
    PHASE_MERGE,
    PHASE_LOOKAHEADS,
    PHASE_TABLE,
    PHASE_PARSE, /* has no steps here: each parse keeps its own moves */
    PHASE_COUNT,
} Phase;

/* With each kind, what a step's `fact` and `cause` are. */
typedef enum {
    STEP_OPEN,              /* the phase */
    STEP_CLOSE,             /* the phase */
    STEP_EBNF,              /* the expansion */
    STEP_AUGMENT,           /* nothing */
    STEP_NULLABLE,          /* the nonterminal; its production */
    STEP_FIRST,             /* the addition; the production */
    STEP_FOLLOW_END,        /* the addition */
    STEP_FOLLOW,            /* the addition; the core with its dot before the nonterminal */
    STEP_PASS,              /* the pass, from 1; whether it added anything */
    STEP_START_STATE,       /* nothing */
    STEP_CLOSURE_ITEM,      /* the item; the item that calls for it */
    STEP_CLOSURE_LOOKAHEAD, /* the addition; the item that gives it */
    STEP_GOTO_NEW,          /* the edge; the state that it leaves */
    STEP_GOTO_KNOWN,        /* likewise */
    STEP_MERGE,             /* the LR(1) state; the merged state that it joins */
    STEP_PROPAGATE_START,   /* the addition */
    STEP_PROPAGATE_CLOSURE, /* the addition; the item that gives it */
    STEP_PROPAGATE_GOTO,    /* likewise */
    STEP_ENTRY,             /* the entry; its item, or in an LL table its production */
    STEP_PRECEDENCE,        /* the settlement */
} StepKind;

typedef struct {
    StepKind kind;
    uint32_t fact;
    uint32_t cause;
} Step;

/* Most steps continue the one before: the next production joins a closure, the next cell gets the
 * same reduction. So they are stored as runs, in which each step has the next fact. */
typedef struct {
    StepId first;
    uint32_t fact;
    uint32_t cause;
    uint8_t kind;
    bool cause_moves; /* each step has the next cause too */
} StepRun;

typedef struct {
    Arena *arena;
    VEC(StepRun) runs;
    uint32_t count;
    Indices group_ends;        /* the last step of each state, pass or row */
    Range phases[PHASE_COUNT]; /* empty for those that the method does without */
} History;

static inline uint32_t History_count(const History *history) {
    return history->count;
}

static inline bool StepRun_continues(StepRun *run, uint32_t length, Step step) {
    if (run->kind != step.kind || run->fact + length != step.fact)
        return false;
    if (length == 1)
        run->cause_moves = step.cause != run->cause;
    return step.cause == run->cause + (run->cause_moves ? length : 0);
}

static inline StepId History_record(History *history, StepKind kind, uint32_t fact,
                                    uint32_t cause) {
    if (history->count == 0 ||
        !StepRun_continues(&LAST(history->runs), history->count - LAST(history->runs).first,
                           (Step){kind, fact, cause}))
        PUSH(history->arena, history->runs, {history->count, fact, cause, (uint8_t)kind, false});
    return history->count++;
}

/* A step for each of these facts, all with one cause. Gives the first. */
StepId History_record_all(History *history, StepKind kind, Range facts, uint32_t cause);
Step History_at(const History *history, StepId step);

static inline bool History_has_phase(const History *history, Phase phase) {
    return history->phases[phase].end > 0;
}

void History_open(History *history, Phase phase);
/* Ends the phase with the last step recorded. */
void History_end(History *history, Phase phase);
/* Ends the phase with a step that sums it up. */
void History_close(History *history, Phase phase);
void History_end_group(History *history);
Phase History_phase_of(const History *history, StepId step);

#endif
