/* What a student hands in, in any format, as lines that are cut into cells. */
#ifndef LRTUTOR_READ_WORK_PAPER_H
#define LRTUTOR_READ_WORK_PAPER_H

#include "base/diagnostics.h"
#include "base/file.h"
#include "grammar/grammar.h"
#include "read/text/grid.h"
#include "read/work/form_file.h"

/* What the content of a line shows it to be. */
typedef enum {
    CONTENT_NONE,    /* no reader has recognised it */
    CONTENT_WORKING, /* a copy of the grammar, or a step on the way to a result */
    CONTENT_SETS,
    CONTENT_ITEMS,
    CONTENT_TABLE,
    CONTENT_VERDICT,
    CONTENT_TRACE,
    CONTENT_DERIVATION,
    CONTENT_PICTURE,
    CONTENT_OTHER, /* work of no known kind */
} Content;

typedef struct {
    const char *file;
    uint32_t number; /* in the file's text, from 1 */
    const char *text;
    GridRow cells;     /* empty ones too, unless the line is aligned */
    bool is_aligned;   /* spaces part its cells */
    const char *plain; /* the cells that are filled, with two spaces between them */
    Content content;
    bool is_taken; /* by a part of the work */
} PaperLine;

typedef struct {
    VEC_MEMBERS(PaperLine)
    const char *guessed_encoding; /* or NULL */
    FormFile form;                /* the first file that is one, whose lines are not among these */
    const char *form_name;
} Paper;

static inline bool PaperLine_is_free(const PaperLine *line) {
    return line->content == CONTENT_NONE && !line->is_taken;
}

void Paper_recognise(Paper *paper, Indices lines, Content content);

/* Gives the nearest line above this one that has text, or NONE. */
uint32_t Paper_line_above(const Paper *paper, uint32_t line);

/* Gives the free line right above this one, or above the rule that is right above it; or NONE. */
uint32_t Paper_head_above(const Paper *paper, uint32_t line);

/* Gives the cells of a row as they stand under those of another. In aligned text, where an empty
 * cell leaves no trace, each goes to the nearest. */
Strings PaperLine_under(Arena *arena, const PaperLine *row, const PaperLine *head);

/* Adds a row of the form that belongs to no part. */
void Paper_add_stray(Arena *arena, Paper *paper, FormRow row, Content content);

/* Adds the lines of a file to the paper. Gives false after reporting that it cannot be read. The
 * grammar tells what an office program has corrected. */
bool Paper_add(Arena *arena, Paper *paper, const Grammar *g, const char *file, Bytes bytes,
               const char *encoding, Diagnostics *diagnostics);

#endif
