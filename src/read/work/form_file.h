/* An answer form as it comes back: sections of rows, each under a heading that ends in a tag such
 * as "(table.slr1)". Nothing in it is guessed. */
#ifndef LRTUTOR_READ_WORK_FORM_FILE_H
#define LRTUTOR_READ_WORK_FORM_FILE_H

#include "base/text.h"

/* The line that makes a file a form is this word, the version, and a hash of the grammar. */
#define FORM_MARKER "lrtutor-sheet"
enum { FORM_VERSION = 1 };

typedef struct {
    Strings cells;
    uint32_t line; /* from 1 */
    bool is_work;  /* it is a stray that may be the answer to a part */
} FormRow;

typedef VEC(FormRow) FormRows;

typedef struct {
    const char *tag; /* empty for a table without one */
    const char *title;
    uint32_t line;
    FormRows rows;  /* with the head */
    uint32_t helps; /* that were taken on the screen */
} FormSection;

typedef struct {
    uint32_t version; /* 0 if the text is no form */
    const char *grammar_hash;
    VEC(FormSection) sections;
    FormRows strays; /* the lines outside all tables that are not lrtutor's own */
} FormFile;

/* Reads Markdown, or the lines of a workbook with tabs between their cells. */
FormFile FormFile_read(Arena *arena, const char *text, bool has_tabs);

static inline bool Cells_are_blank(Strings cells, uint32_t from) {
    for (uint32_t i = from; i < cells.count; i++)
        if (*cells.at[i])
            return false;
    return true;
}

#endif
