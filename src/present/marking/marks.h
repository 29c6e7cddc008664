/* The result of marking what one student has handed in. */
#ifndef LRTUTOR_PRESENT_MARKING_MARKS_H
#define LRTUTOR_PRESENT_MARKING_MARKS_H

#include "base/diagnostics.h"
#include "present/line.h"

typedef struct {
    Line row;
    Line column;
    Line found;
    Line expected;
    Line why;
    Line sentence;    /* all of that, for the student */
    Line cause;       /* that it shares with others, if any */
    const char *kind; /* a few words by which the mistakes of a class are counted */
    bool follows;     /* from an earlier mistake, so that it costs nothing more */
    uint32_t part;
} Mistake;

typedef enum {
    PART_READ,   /* and marked */
    PART_ABSENT, /* it was expected, and nothing in the answer could be it */
    PART_UNREAD, /* something is there that a person has to mark */
} PartStatus;

typedef struct {
    uint32_t task;
    const char *key; /* as %weight names it */
    Line name;
    uint32_t weight;
    double share; /* that is right, from 0 to 1 */
    PartStatus status;
    bool is_capped; /* what follows from earlier mistakes is not paid in full */
    Line unread;    /* names the lines or files that could not be read */
} MarkedPart;

typedef enum { ANSWER_MARKED, ANSWER_UNREADABLE, ANSWER_MISSING, ANSWER_OF_NOBODY } Standing;

typedef struct {
    const char *file;
    const char *student; /* or NULL */
    Standing standing;
    bool names_tasks; /* the exercise has several */
    VEC(MarkedPart) parts;
    VEC(Mistake) mistakes;
    Lines assumed;     /* conventions, which are no mistakes */
    Lines passed_over; /* the parts that are not marked */
    uint32_t cells;    /* that are filled in the right tables */
    const char *error; /* why it is not marked, or NULL */
} Marks;

typedef VEC(Marks) MarksList;

bool Marks_have_unread(const Marks *marks);

static inline bool Marks_are_full(const Marks *marks) {
    return marks->standing == ANSWER_MARKED && marks->mistakes.count == 0 &&
           !Marks_have_unread(marks);
}

/* Rounds down, so that 100 is all right; but any credit at all is worth 1. */
uint32_t Marks_percent(double share);
/* An unread part counts as all wrong in the first of these, and as all right in the second. */
uint32_t Marks_score(const Marks *marks);
uint32_t Marks_score_at_most(const Marks *marks);

#endif
