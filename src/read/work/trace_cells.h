/* Finds the traces on a paper, and what each of their columns holds, by content alone: the input is
 * the column whose strings of terminals get shorter from the front. */
#ifndef LRTUTOR_READ_WORK_TRACE_CELLS_H
#define LRTUTOR_READ_WORK_TRACE_CELLS_H

#include "read/answer/written_action.h"
#include "read/work/paper.h"

typedef struct {
    Symbols symbols; /* without the end marker */
    bool is_readable;
    bool has_marker;
    bool is_cut; /* dots stand for its end */
} WrittenInput;

typedef struct {
    Symbols
        symbols; /* without the end marker; a terminal that is a number stands among the states */
    Strings states;
    bool is_readable;
    bool is_cut; /* dots stand for some of it */
} WrittenStack;

/* One row. A column that the trace lacks is NULL. */
typedef struct {
    const char *symbols;
    const char *states;
    const char *action;
    const char *output;
    WrittenInput input;
} TraceCells;

typedef struct {
    VEC(TraceCells) rows;
    Indices lines;
} TraceBlock;

typedef VEC(TraceBlock) TraceBlocks;
typedef VEC(Symbols) Sentences;

WrittenInput WrittenInput_read(Writing s);

/* Reads "0 a 2 S 4", "[0, a, 2]" or "$0a2". `prefix` is the letter before each state, or 0. */
WrittenStack WrittenStack_read(Writing s, char prefix);

/* Finds all traces among the free lines, and recognises those. A trace of one of the sentences
 * needs no end marker. */
TraceBlocks TraceBlocks_read(Writing s, Paper *paper, Sentences sentences);

#endif
