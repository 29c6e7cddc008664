/* The traces on a paper: rows of a table, or configurations in brackets. */
#ifndef LRTUTOR_READ_ANSWER_WRITTEN_TRACE_H
#define LRTUTOR_READ_ANSWER_WRITTEN_TRACE_H

#include "read/answer/paper.h"
#include "read/answer/scanner.h"

/* Any of it may be missing, but for the input. */
typedef struct {
    Strings stacks; /* the cells that may show the stack */
    const char *input;
    const char *action;
} WrittenMove;

typedef struct {
    VEC(WrittenMove) moves;
    uint32_t line;
    bool is_taken; /* by a task */
} WrittenTrace;

typedef VEC(WrittenTrace) WrittenTraces;

/* Finds all traces, and takes their lines. A head with no rows gives a trace without moves. */
WrittenTraces WrittenTraces_read(Scanner s, Paper *paper);

#endif
