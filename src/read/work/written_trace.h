/* A trace that a student has written, as a list of configurations and moves. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_TRACE_H
#define LRTUTOR_READ_WORK_WRITTEN_TRACE_H

#include "read/work/trace_cells.h"

/* A move has a Verb, or one of these. */
enum {
    VERB_BLANK = VERB_ERROR + 1, /* none is written */
    VERB_UNKNOWN,
    VERB_END,       /* the last word of a trace in an unknown language */
    FIRST_OWN_VERB, /* plus its place among the method's own words */
};

/* The details of a row. */
typedef enum { ROW_STACK, ROW_INPUT, ROW_MOVE } RowDetail;

/* The target of a move that does not name one. */
#define ANY_TARGET (NONE - 1)

typedef struct {
    uint32_t verb;
    uint32_t target;   /* a production, or NONE for one that the grammar lacks; or a symbol */
    const char *state; /* of a shift, or NULL */
} TraceMove;

typedef struct {
    WrittenStack stack;
    WrittenInput input;
    TraceMove move;
    const char *text; /* of the move, to be quoted */
} TraceRow;

typedef struct {
    VEC(TraceRow) rows;
    bool has_stack;
    bool has_input;
    bool has_productions;    /* so a row without a move does not use one */
    const char *output_text; /* NULL if there is no output */
    Indices output;          /* the productions, in the last row */
    bool is_late;            /* each move was written in the row that it leads to */
    bool is_foreign;         /* the words for the moves were told by what the rows do */
    bool is_obscure;         /* too many of them mean nothing */
} WrittenTrace;

typedef struct {
    Writing writing;
    bool top_down;
    const MoveWords *words; /* of the method's own moves, or NULL */
    bool is_exact;          /* each row is taken as it stands, and no word is guessed at */
} TraceSyntax;

WrittenTrace WrittenTrace_read(TraceSyntax syntax, const TraceBlock *block);

#endif
