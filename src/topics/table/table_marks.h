/* Where a student's table differs from the right one. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_MARKS_H
#define LRTUTOR_TOPICS_TABLE_TABLE_MARKS_H

#include "model/construction.h"
#include "read/work/written_table.h"
#include "tutor/matching/claims.h"

typedef enum {
    MISTAKE_CELL,
    MISTAKE_UNREADABLE,
    MISTAKE_MISSING_STATE,
    MISTAKE_EXTRA_STATE,
    MISTAKE_REPEATED_STATE
} MistakeKind;

typedef struct {
    MistakeKind kind;
    const WrittenRow *row;       /* NULL where the student has no such row */
    const WrittenColumn *column; /* likewise, and for a mistake about a whole state */
    const WrittenCell *cell;     /* NULL where it is empty */
    RowId right_row;             /* NONE for a state too many */
    Heading heading;             /* a lookahead, or the symbol of a GOTO column */
    Indices entries;             /* that belong in the cell */
    Sides sides;                 /* of the cell */
} TableMistake;

typedef struct {
    const WrittenTable *answer;
    const Construction *c; /* that it was held against */
    const char **names;    /* by state: what the student calls it, or NULL */
    VEC(TableMistake) mistakes;
    uint32_t cells;  /* that are filled in the right table */
    Pool headings;   /* number the columns of both tables */
    ClaimTable rows; /* the student's */
    ClaimTable states;
    uint32_t start; /* the student's row for the start state, or NONE */
    bool has_bare_shifts;
    bool shifts_end; /* unlike the right table */
} TableMarks;

/* True if it is about a whole state, and not about one cell. */
static inline bool TableMistake_is_of_state(const TableMistake *mistake) {
    return mistake->kind != MISTAKE_CELL && mistake->kind != MISTAKE_UNREADABLE;
}

#endif
