/* A student's way through the questions of one task. */
#ifndef LRTUTOR_TUTOR_PRACTICE_H
#define LRTUTOR_TUTOR_PRACTICE_H

#include "tutor/progress.h"

typedef struct {
    Arena *arena;
    const Lesson *lesson;
    const Task *task;
    Questions questions;
    Result *results; /* by question */
    Groups by_skill;
    uint32_t
        kept; /* the questions from here on are about sentences typed since, and are not saved */
    const char *path;
    const char *warning; /* why progress is not saved, or NULL */
} Practice;

Practice *Practice_open(Arena *arena, const Lesson *lesson, const Task *task);
void Practice_record(Practice *practice, uint32_t question, Result result);
/* The first open question from `from` on, in that phase unless it is PHASE_COUNT; or NONE. */
uint32_t Practice_next(const Practice *practice, uint32_t from, Phase phase);
/* The first question that is not yet answered by what this step shows. */
uint32_t Practice_first_at(const Practice *practice, TaskStep step);
/* Opens again each question whose result is at most `up_to`, for this sitting, and counts them. */
uint32_t Practice_reopen(Practice *practice, Result up_to, Phase phase);
uint32_t Practice_count(const Practice *practice, Skill skill, Result result);

#endif
