/* One method applied to the lesson's grammar, with the sentences that it parses.
 *
 * A task's steps are counted from 0: those of the construction, then those of each parse, and
 * after any parses one more for the verdict. */
#ifndef LRTUTOR_TUTOR_TASK_H
#define LRTUTOR_TUTOR_TASK_H

#include "tutor/catalog.h"
#include "tutor/method.h"
#include "tutor/phase.h"

typedef uint32_t TaskStep;

typedef struct Task {
    Arena *arena;
    const Method *method;
    const Method *target; /* that a rewritten grammar must suit, or NULL */
    Strings notes;
    Strings asks; /* what the exercise asks in its own words; unlike a note, it tells no result */
    VEC(ParseRequest) requests;
    uint32_t written;      /* how many of the requests the lesson began with */
    const Construction *c; /* NULL until it is built */
    VEC(const Parse *) parses;
} Task;

/* Where a step lies. */
typedef struct {
    const Phase *phase;
    Range steps;    /* of that phase, among the task's steps */
    StepId step;    /* of the construction; its last, once that is over */
    uint32_t parse; /* NONE before the parses */
    uint32_t move;  /* the step of that parse */
    bool is_verdict;
    bool is_finished; /* the construction is over, so nothing in it is new any more */
} Moment;

/* Builds the construction and the parses. This and the next two give the limit that they meet, if
 * any, and then leave the task as it was. */
Stop Task_build(Task *task, Catalog *catalog);
Stop Task_add_parse(Task *task, ParseRequest request);
/* Parses again, taking `entry` at the conflict that this move met. */
Stop Task_choose(Task *task, uint32_t parse, uint32_t move, EntryId entry);

uint32_t Task_step_count(const Task *task);
/* Tells where the step lies. */
Moment Task_moment(const Task *task, TaskStep step);
TaskStep Task_step_of_move(const Task *task, uint32_t parse, uint32_t move);
/* The first step of each phase, where each parse is a phase. */
Indices Task_phase_starts(Arena *arena, const Task *task);
/* The nearest end of a state, pass, row or parse. NONE if there is none that way. */
TaskStep Task_next_group(const Task *task, TaskStep step);
TaskStep Task_previous_group(const Task *task, TaskStep step);
/* The step at which a state of the table's automaton is complete, or a row of the table. */
TaskStep Task_state_done(const Task *task, StateId state);
TaskStep Task_row_done(const Task *task, RowId row);

/* Gives the first step of the phase with this key, or NONE if the task has no such phase. */
TaskStep Task_phase_start(Arena *arena, const Task *task, const char *key);

#endif
