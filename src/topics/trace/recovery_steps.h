/* The moves of error recovery: their reasons, and the question of which comes next. */
#ifndef LRTUTOR_TOPICS_TRACE_RECOVERY_STEPS_H
#define LRTUTOR_TOPICS_TRACE_RECOVERY_STEPS_H

#include "topics/trace/move_fact.h"

/* The rows for a phase's table of steps. */
#define RECOVERY_STEPS                                                                             \
    {&MOVE_ERROR, RecoverySteps_error, MoveFact_added},                                            \
        {&MOVE_SKIP, RecoverySteps_skip, MoveFact_added},                                          \
        {&MOVE_POP, RecoverySteps_pop, MoveFact_added},                                            \
        {&MOVE_INSERT, RecoverySteps_insert, MoveFact_added},                                      \
        {&MOVE_ASSUME, RecoverySteps_assume, MoveFact_added}, {                                    \
        &MOVE_STOP, RecoverySteps_stop, NULL                                                       \
    }

Line RecoverySteps_error(const View *v, Step step);
Line RecoverySteps_skip(const View *v, Step step);
Line RecoverySteps_pop(const View *v, Step step);
Line RecoverySteps_insert(const View *v, Step step);
Line RecoverySteps_assume(const View *v, Step step);
Line RecoverySteps_stop(const View *v, Step step);
/* The words for the moves of recovery, and the place of a kind of move among them, or NONE. */
extern const MoveWords RECOVERY_WORDS[];
uint32_t RecoverySteps_index(const StepKind *kind);
/* Asks for this move, if it is one of the recovery. */
void RecoverySteps_ask(Quiz *quiz, uint32_t move);

#endif
