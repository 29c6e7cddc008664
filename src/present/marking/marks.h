/* The result of marking what one student has handed in. */
#ifndef LRTUTOR_PRESENT_MARKING_MARKS_H
#define LRTUTOR_PRESENT_MARKING_MARKS_H

#include "base/diagnostics.h"
#include "present/line.h"

/* A cell of a grid in which a part is written. */
typedef struct {
    uint32_t row;
    uint32_t column;
} Spot;

/* What of a part's value comes from a cell. An element is a set, a state, a row or a place, and a
 * detail is a column or an item of that; NONE is the element itself. */
typedef struct {
    uint32_t element;
    uint32_t detail;
    Spot at;
} Source;

typedef VEC(Source) Sources;

/* Where a mistake lies, and where the lesson shows what is right. */
typedef struct {
    bool has_element; /* which one that is missing has not */
    uint32_t element;
    Indices details; /* none, if the whole element is at fault */
    TaskStep step;   /* or 0 */
} Whereabouts;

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
    Whereabouts where;
} Mistake;

static inline Whereabouts Whereabouts_of(Arena *arena, uint32_t element, uint32_t detail,
                                         TaskStep step) {
    return (Whereabouts){element != NONE,
                         element,
                         {Arena_copy(arena, &detail, sizeof detail), detail != NONE, 0},
                         step};
}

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
    bool is_capped;  /* what follows from earlier mistakes is not paid in full */
    Line unread;     /* names the lines or files that could not be read */
    const char *tag; /* of its grid, if it comes from one */
    Sources sources;
    Indices astray; /* the elements that are wrong only since an earlier one is, and have no mistake
                       of their own */
} MarkedPart;

typedef enum { ANSWER_MARKED, ANSWER_UNREADABLE, ANSWER_MISSING, ANSWER_OF_NOBODY } Standing;

typedef struct {
    const char *file;
    const char *student;      /* or NULL */
    const char *student_name; /* or NULL */
    bool has_own_exercise;    /* which is named after the student */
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
