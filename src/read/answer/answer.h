/* A parsing table as a student hands it in. */
#ifndef LRTUTOR_READ_ANSWER_ANSWER_H
#define LRTUTOR_READ_ANSWER_ANSWER_H

#include "read/answer/scanner.h"

/* What a row or a column is named after. */
typedef struct {
    SymbolId symbol;  /* a nonterminal, or NONE */
    Terminals string; /* a lookahead. With neither, it is the one ACTION column of LR(0) */
} Heading;

typedef struct {
    const char *name;  /* as written */
    const char *state; /* in an LR table: the plain form of the name */
    Heading heading;   /* in an LL table */
} AnswerRow;

typedef struct {
    const char *name;
    Heading heading;
} AnswerColumn;

/* One that is not empty. */
typedef struct {
    uint32_t row;
    uint32_t column;
    const char *text;
    VEC(WrittenAction) actions;
    bool unreadable;
} AnswerCell;

typedef struct {
    VEC(AnswerRow) rows;
    VEC(AnswerColumn) columns;
    VEC(AnswerCell) cells;
    bool by_state;     /* it has one ACTION column */
    bool by_lookahead; /* an LL table whose rows are lookaheads */
} AnswerTable;

typedef struct {
    const Grammar *g;
    const Notation *notation;
    bool top_down; /* it is an LL table */
    uint32_t k;
    const char *encoding; /* or NULL */
} AnswerSyntax;

/* NULL if there are errors. */
const AnswerTable *Answer_read(Arena *arena, AnswerSyntax syntax, const char *file, Bytes bytes,
                               Diagnostics *diagnostics);

#endif
