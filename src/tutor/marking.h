/* Marks a table that was made by hand. */
#ifndef LRTUTOR_TUTOR_MARKING_H
#define LRTUTOR_TUTOR_MARKING_H

#include "read/answer/answer.h"
#include "tutor/lesson.h"

typedef enum {
    MISTAKE_CELL,
    MISTAKE_UNREADABLE,
    MISTAKE_MISSING_STATE,
    MISTAKE_EXTRA_STATE,
    MISTAKE_REPEATED_STATE
} MistakeKind;

typedef struct {
    MistakeKind kind;
    const AnswerRow *row;       /* NULL where the student has no such row */
    const AnswerColumn *column; /* likewise, and for a mistake about a whole state */
    const AnswerCell *cell;     /* NULL where it is empty */
    RowId right_row;            /* NONE for a state too many */
    Heading heading;            /* a lookahead, or the symbol of a GOTO column */
    Indices entries;            /* that belong in the cell */
} Mistake;

typedef struct {
    const char *file;
    const AnswerTable *answer; /* NULL if the file cannot be read */
    const Construction *c;     /* that it was held against */
    const char **names;        /* by state: what the student calls it, or NULL */
    VEC(Mistake) mistakes;
    uint32_t cells;   /* that are filled in the right table */
    int number_shift; /* by which all its production numbers seem to be off */
    Diagnostics diagnostics;
} Marks;

/* These must be called within an attempt. */
Marks Marking_check(Arena *arena, const Lesson *lesson, const Construction *c, const char *file,
                    const char *encoding);
Marks Marking_check_table(Arena *arena, const Construction *c, const AnswerTable *answer);

#endif
