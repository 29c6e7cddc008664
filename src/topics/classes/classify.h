/* Which of the usual classes a grammar is in. */
#ifndef LRTUTOR_TOPICS_CLASSES_CLASSIFY_H
#define LRTUTOR_TOPICS_CLASSES_CLASSIFY_H

#include "tutor/lesson.h"

typedef enum { ANSWER_UNDECIDED, ANSWER_NO, ANSWER_YES } Answer;

typedef struct {
    const Method *method;
    bool full_ll; /* it is decided without its table, so its conflicts are not counted */
    Answer answer;
    uint32_t size;  /* states, rows, or pairs of a nonterminal and a follow set */
    bool is_larger; /* the count was given up */
    uint32_t conflicts;
    uint32_t settled; /* by precedence */
    /* The first conflict. */
    uint32_t row; /* a state's label, or a nonterminal */
    Lookahead lookahead;
    Action actions[2]; /* a shift has its state's label */
} ClassVerdict;

enum { CLASS_COUNT = 8 };

typedef struct Classes {
    ClassVerdict verdicts[CLASS_COUNT];
    const Method *proof; /* of a class that the grammar is in, so that it is unambiguous; or NULL */
    const Parse *ambiguity; /* a sentence with two trees, or NULL */
} Classes;

#endif
