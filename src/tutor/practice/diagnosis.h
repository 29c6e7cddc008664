/* Finding the wrong rule behind a wrong answer. A rule is blamed only if running it gives just the
 * student's answer. */
#ifndef LRTUTOR_TUTOR_PRACTICE_DIAGNOSIS_H
#define LRTUTOR_TUTOR_PRACTICE_DIAGNOSIS_H

#include "tutor/practice/question.h"

typedef struct {
    const char *sentence; /* what the student is told */
} Misconception;

typedef struct Diagnosis {
    Arena *arena;
    const Task *task;
    const Construction *c;
    const Question *question;
    uint32_t first_number;      /* what production 0 is called */
    Parts given;                /* sorted */
    Parts right;                /* sorted */
    const Misconception *found; /* the first that gave the student's answer, or NULL */
} Diagnosis;

void Diagnosis_try(Diagnosis *d, const Misconception *rule, Parts result);

/* Does the same for a result that is a set of lookaheads. */
void Diagnosis_try_set(Diagnosis *d, const Misconception *rule, SetId set);

/* Gives a copy of the right answer, for a wrong rule to change. */
Parts Diagnosis_copy_right(const Diagnosis *d);

/* Does the same for a result that has just one part. */
void Diagnosis_try_part(Diagnosis *d, const Misconception *rule, Part part);

#endif
