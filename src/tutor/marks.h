/* The result of marking what a student has handed in. */
#ifndef LRTUTOR_TUTOR_MARKS_H
#define LRTUTOR_TUTOR_MARKS_H

#include "model/construction.h"
#include "read/answer/answer.h"

typedef enum {
    MISTAKE_CELL,
    MISTAKE_UNREADABLE,
    MISTAKE_MISSING_STATE,
    MISTAKE_EXTRA_STATE,
    MISTAKE_REPEATED_STATE,
    MISTAKE_IN_GRAMMAR
} MistakeKind;

typedef struct Mistake {
    MistakeKind kind;
    const AnswerRow *row;       /* NULL where the student has no such row */
    const AnswerColumn *column; /* likewise, and for a mistake about a whole state */
    const AnswerCell *cell;     /* NULL where it is empty */
    RowId right_row;            /* NONE for a state too many */
    Heading heading;            /* a lookahead, or the symbol of a GOTO column */
    const char *why;            /* of a mistake in a grammar */
    Indices entries;            /* that belong in the cell */
} Mistake;

typedef struct Marks {
    const char *file;
    const Phase *phase; /* whose result the file was held against */
    bool is_read;
    const AnswerTable *answer; /* if it holds a table */
    const Construction *c;     /* that it was held against */
    const char **names;        /* by state: what the student calls it, or NULL */
    VEC(Mistake) mistakes;
    uint32_t cells;   /* that are filled in the right table */
    int number_shift; /* by which all its production numbers seem to be off */
    Diagnostics diagnostics;
} Marks;

typedef VEC(Marks) MarksList;

/* True if it is about a whole state, and not about one cell. */
static inline bool Mistake_is_of_state(const Mistake *mistake) {
    return mistake->kind != MISTAKE_CELL && mistake->kind != MISTAKE_UNREADABLE;
}

const Phase *Marks_phase(const Method *method);

#endif
