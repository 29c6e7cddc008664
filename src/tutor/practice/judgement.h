/* What is right and what is wrong in a typed answer. */
#ifndef LRTUTOR_TUTOR_PRACTICE_JUDGEMENT_H
#define LRTUTOR_TUTOR_PRACTICE_JUDGEMENT_H

#include "tutor/practice/diagnosis.h"

typedef struct {
    const char *trouble; /* why it cannot be read; then it is neither right nor wrong */
    bool is_right;
    Parts right;
    Parts missing;
    Parts extra;
    const Misconception *misconception; /* or NULL */
} Judgement;

Judgement Judgement_make(Arena *arena, const Notation *notation, const Task *task,
                         const Question *question, const char *text);

/* The same for an answer that has been read. */
Judgement Judgement_of_parts(Arena *arena, const Notation *notation, const Task *task,
                             const Question *question, Parts given);

#endif
