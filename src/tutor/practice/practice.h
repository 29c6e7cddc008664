/* A student's way through the questions of one task. */
#ifndef LRTUTOR_TUTOR_PRACTICE_PRACTICE_H
#define LRTUTOR_TUTOR_PRACTICE_PRACTICE_H

#include "tutor/practice/progress.h"
#include "tutor/practice/question.h"

typedef struct {
    Arena *arena;
    const Lesson *lesson;
    const Task *task;
    Questions questions;
    Result *results;           /* by question */
    VEC(const Skill *) skills; /* in the order of their first questions */
    Groups by_skill;           /* the questions of each of `skills` */
    uint32_t
        kept; /* the questions from here on are about sentences typed since, and are not saved */
    bool *is_passed; /* by question: the student has moved on without it, for this sitting */
    bool asks_extras;
    const char *only_skill; /* the key of the one that is asked, or NULL for all */
    const char *path;
    const char *warning; /* why progress is not saved, or NULL */
} Practice;

Practice *Practice_open(Arena *arena, const Lesson *lesson, const Task *task);
void Practice_record(Practice *practice, uint32_t question, Result result);
/* The first open question from `from` on, or NONE. Here and below, `phase` is the key of the one
 * phase that counts, or NULL for all. */
uint32_t Practice_next(const Practice *practice, uint32_t from, const char *phase);
/* The first question that is not yet answered by what this step shows. */
uint32_t Practice_first_at(const Practice *practice, TaskStep step);
/* Opens again each question whose result is at most `up_to`, for this sitting, and counts them. */
uint32_t Practice_reopen(Practice *practice, Result up_to, const char *phase);
uint32_t Practice_count(const Practice *practice, const Skill *skill, Result result);

/* True if the question is among those that are asked. An extra one is, once it has been answered.
 */
bool Practice_counts(const Practice *practice, uint32_t question);

/* Counts those before `end`. */
uint32_t Practice_total(const Practice *practice, uint32_t end);

/* Passes over the rest of this question's skill. */
void Practice_move_on(Practice *practice, uint32_t question);

/* Tells whether the last few questions of this one's skill were all answered right. */
bool Practice_is_mastered(const Practice *practice, uint32_t question);

bool Practice_is_in_phase(const Practice *practice, uint32_t question, const char *phase);

#endif
