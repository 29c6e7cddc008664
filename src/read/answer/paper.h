/* What a student hands in, in any format, as lines that are cut into cells. */
#ifndef LRTUTOR_READ_ANSWER_PAPER_H
#define LRTUTOR_READ_ANSWER_PAPER_H

#include "base/diagnostics.h"
#include "base/file.h"
#include "read/text/grid.h"

typedef struct {
    const char *file;
    uint32_t number; /* in the file's text, from 1 */
    const char *text;
    GridRow cells;     /* empty ones too, unless the line is aligned */
    bool is_aligned;   /* spaces part its cells */
    const char *plain; /* the cells that are filled, with two spaces between them */
    bool is_taken;     /* by a part of the answer */
    bool is_marked;    /* by a method that reads its parts itself */
} PaperLine;

typedef struct {
    VEC_MEMBERS(PaperLine)
    const char *guessed_encoding; /* or NULL */
} Paper;

static inline Place PaperLine_place(const PaperLine *line) {
    return (Place){line->file, line->number, line->text, 0};
}

/* Adds the lines of a file to the paper. Gives false after reporting that it cannot be read. */
bool Paper_add(Arena *arena, Paper *paper, const char *file, Bytes bytes, const char *encoding,
               Diagnostics *diagnostics);

#endif
