/* FIRST and FOLLOW, as a student with one wrong idea would work them out. */
#ifndef LRTUTOR_TOPICS_SETS_MISTAKEN_SETS_H
#define LRTUTOR_TOPICS_SETS_MISTAKEN_SETS_H

#include "tutor/practice/diagnosis.h"

extern const Misconception EMPTY_IN_FOLLOW;
extern const Misconception END_FORGOTTEN;
extern const Misconception NULLABLE_OPAQUE;
extern const Misconception FOLLOW_NOT_PASSED;
extern const Misconception FOLLOW_BACKWARDS;

/* Works out the set that the question asks for by a mistaken rule. `right` has the true FIRST or
 * FOLLOW sets; with `alone`, all but this one are taken from there. */
SetId MistakenSets_work_out(const Diagnosis *d, const Passes *right, const Misconception *rule,
                            bool alone);

/* Tries the right answer without the strings that end in the end marker. */
void MistakenSets_try_without_end(Diagnosis *d);

/* Gives FOLLOW, even to a method that does not use it: the student may have. */
const Passes *MistakenSets_follow(const Diagnosis *d);

#endif
