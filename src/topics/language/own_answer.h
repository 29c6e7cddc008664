/* A student's own grammar, judged against a task that asks for one. */
#ifndef LRTUTOR_TOPICS_LANGUAGE_OWN_ANSWER_H
#define LRTUTOR_TOPICS_LANGUAGE_OWN_ANSWER_H

#include "base/file.h"
#include "topics/tools.h"
#include "tutor/phase.h"

typedef struct OwnAnswer {
    const Task *task;
    const Lesson *own;
    const Equivalence *language;
    const Construction *c;        /* by the task's target, or NULL if it has none */
    const Parse *ambiguity;       /* a sentence with two trees, or NULL */
    const Regrouping *regrouping; /* against the task's declarations, or NULL */
} OwnAnswer;

static inline bool OwnAnswer_suits_method(const OwnAnswer *answer) {
    return !answer->c || Construction_is_in_class(answer->c);
}

/* The task's terminals tell whether "ab" is one symbol or two. Gives NULL if there are errors. */
const Lesson *OwnAnswer_read(Arena *arena, const Lesson *lesson, const char *file, Bytes bytes,
                             const char *encoding, Diagnostics *diagnostics);

/* Judges a grammar that has been read. It must be called within an attempt. */
const OwnAnswer *OwnAnswer_of(Arena *arena, const Lesson *lesson, const Task *task,
                              const Lesson *own);

Rivalry OwnAnswer_rivalry(const View *v, const OwnAnswer *answer);

/* Gives the verdict on the table of the student's grammar, with its first conflict. */
Line OwnAnswer_conflicts(const View *v, const OwnAnswer *answer);

Line OwnAnswer_ambiguity(const View *v, const OwnAnswer *answer);

#endif
