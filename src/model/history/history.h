/* The recorded history of one construction, or of one parse.
 *
 * Each algorithm runs once, to its end. It records a step for each thing that it does, and stamps
 * each fact with the step at which it was born. The picture at step n is then just the facts born
 * at or before n, so going back needs no undoing. */
#ifndef LRTUTOR_MODEL_HISTORY_HISTORY_H
#define LRTUTOR_MODEL_HISTORY_HISTORY_H

#include "base/vec.h"

typedef uint32_t StepId;

/* A rule that can fire. Each algorithm defines its own kinds, and says beside each what the `fact`
 * and the `cause` of such a step are. Kinds are compared by their addresses. */
typedef struct {
    const char *name;
} StepKind;

typedef struct {
    const StepKind *kind;
    uint32_t fact;
    uint32_t cause;
} Step;

/* Most steps continue the one before: the next production joins a closure, the next cell gets the
 * same reduction. So they are stored as runs, in which each step has the next fact. */
typedef struct {
    StepId first;
    uint32_t fact;
    uint32_t cause;
    uint8_t kind;     /* an index into the history's `kinds` */
    bool cause_moves; /* each step has the next cause too */
} StepRun;

typedef struct {
    Arena *arena;
    VEC(StepRun) runs;
    VEC(const StepKind *) kinds;
    uint32_t count;
    Indices group_ends; /* the last step of each state, pass or row */
    VEC(Range) phases;  /* the steps of each phase, in order */
} History;

static inline uint32_t History_count(const History *history) {
    return history->count;
}

static inline bool StepRun_continues(StepRun *run, uint32_t length, Step step) {
    if (run->fact + length != step.fact)
        return false;
    if (length == 1)
        run->cause_moves = step.cause != run->cause;
    return step.cause == run->cause + (run->cause_moves ? length : 0);
}

/* Gives the index of the kind in `kinds`, where it is added if it is new. */
static inline uint8_t History_kind_index(History *history, const StepKind *kind) {
    for (uint32_t i = history->kinds.count; i-- > 0;)
        if (history->kinds.at[i] == kind)
            return (uint8_t)i;
    PUSH(history->arena, history->kinds, kind);
    return (uint8_t)(history->kinds.count - 1);
}

/* Records one step, and gives its number. */
static inline StepId History_record(History *history, const StepKind *kind, uint32_t fact,
                                    uint32_t cause) {
    if (history->count == 0 || history->kinds.at[LAST(history->runs).kind] != kind ||
        !StepRun_continues(&LAST(history->runs), history->count - LAST(history->runs).first,
                           (Step){kind, fact, cause}))
        PUSH(history->arena, history->runs,
             {history->count, fact, cause, History_kind_index(history, kind), false});
    return history->count++;
}

/* A step for each of these facts, all with one cause. Gives the first. */
StepId History_record_all(History *history, const StepKind *kind, Range facts, uint32_t cause);
Step History_at(const History *history, StepId step);
void History_end_group(History *history);

/* The first step of a phase. */
extern const StepKind STEP_OPEN;
/* The step that sums a phase up. */
extern const StepKind STEP_CLOSE;

/* Begins the next phase, with a step that introduces it. */
void History_open(History *history);

/* Ends the phase with the last step recorded. */
void History_end(History *history);

/* Ends the phase with a step that sums it up. */
void History_close(History *history);

/* Gives the index in `phases` of the phase that the step belongs to. */
uint32_t History_phase_of(const History *history, StepId step);

/* Gives all the steps of that phase. */
Range History_phase_around(const History *history, StepId step);

#endif
