/* What the reading of a table's head and of its rows share. */
#ifndef LRTUTOR_READ_ANSWER_READER_H
#define LRTUTOR_READ_ANSWER_READER_H

#include "read/answer.h"
#include "read/grid.h"

/* Stands for a column in which the names of the rows are repeated. */
#define NAMES_AGAIN (NONE - 1)

typedef struct {
    Arena *arena;
    AnswerSyntax syntax;
    const char *file;
    Diagnostics *diagnostics;
    Strings lines;
    GridStyle style;
    uint32_t head_line;
    GridRow head;
    uint32_t name_column;         /* that names the rows; it changes places with the first */
    const char *guessed_encoding; /* until a cell shows that the guess matters */
    Indices column_of;            /* by cell of the head; NONE for one that is passed over */
    bool is_below; /* the head is that of a second table, whose rows go on with the first's */
    Pool headings; /* of the columns so far */
    AnswerTable *table;
} AnswerReader;

static inline bool AnswerReader_is_ll(const AnswerReader *r) {
    return r->syntax.method.family == FAMILY_LL;
}

static inline Scanner AnswerReader_scanner(const AnswerReader *r, const char *text) {
    return (Scanner){r->arena, r->syntax.g, r->syntax.notation, MAX(r->syntax.method.k, 1),
                     text,     true};
}

/* Of `text` within that line. */
Place AnswerReader_place(const AnswerReader *r, uint32_t line, const char *text);

/* Sets `head_line` and `style`; false if the file has no table. */
bool AnswerHead_find(AnswerReader *r);
/* Adds the columns of `head_line` to the table. */
void AnswerHead_read(AnswerReader *r);
/* True of the head of a GOTO table that stands below the ACTION table. */
bool AnswerHead_begins_goto_table(const AnswerReader *r, uint32_t line);
bool AnswerHead_heading(const AnswerReader *r, const char *text, Heading *heading);
GridRow AnswerHead_name_first(const AnswerReader *r, GridRow row);

#endif
