/* The trace of a parser that has no LL or LR table: a row for each configuration, with the move
 * that is made from it. Step n of the parse leads to row n. */
#ifndef LRTUTOR_TOPICS_TRACE_RUN_SHEET_H
#define LRTUTOR_TOPICS_TRACE_RUN_SHEET_H

#include "present/fact.h"
#include "read/answer/typing.h"

enum { MOST_RUN_COLUMNS = 5 };

typedef struct {
    const char *heads[MOST_RUN_COLUMNS]; /* to be translated; the last is that of the moves */
    uint32_t flush_right;
    /* Writes the cells before the last, of at most `room` signs together. */
    void (*configuration)(const View *v, uint32_t step, uint32_t room, Line *cells);
    /* Names the move that this step makes. */
    Line (*move)(const View *v, uint32_t step);
    const FactKind *fact; /* of a move */
} RunKind;

/* Shows the view's parse up to its step. It has `count` configurations in the end. */
Sheet *RunSheet_make(const View *v, const RunKind *kind, uint32_t count);
/* Prints the heads of the trace over empty rows, whose number does not tell how the parse ends. */
void RunSheet_print_blank(Document *d, const View *v, const RunKind *kind, uint32_t count);
/* Writes the input from this position on, with the end marker, cut to a width. */
Line RunSheet_input(const View *v, uint32_t position, uint32_t width);

/* Reads a typed answer that is one of the moves. What follows its word is not judged. */
void MoveWords_read(Typing *t, const MoveWords *moves);

#endif
