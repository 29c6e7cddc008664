/* A parsing table as a student hands it in. */
#ifndef LRTUTOR_READ_ANSWER_ANSWER_H
#define LRTUTOR_READ_ANSWER_ANSWER_H

#include "read/answer/paper.h"
#include "read/answer/scanner.h"

/* What a row or a column is named after. */
typedef struct {
    SymbolId symbol;  /* a nonterminal, or NONE */
    Terminals string; /* a lookahead. With neither, it is the one ACTION column of LR(0) */
    uint32_t context; /* the 2 of A₂, in a full LL table */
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
    bool has_short_accept;
    Strings remarks; /* the columns that are passed over */
    Range lines;     /* of the paper */
} AnswerTable;

typedef struct {
    Scanner scanner;
    bool top_down; /* it is an LL table */
    uint32_t k;
    bool has_contexts; /* it is a full one */
} AnswerSyntax;

/* Reads the first table in these lines that no other part has taken. Gives NULL if there is none,
 * or if there are errors. Those count only if no table follows, since other work may look like one.
 */
const AnswerTable *Answer_read(Arena *arena, AnswerSyntax syntax, const Paper *paper, Range lines,
                               Diagnostics *diagnostics);

#endif
