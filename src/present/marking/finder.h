/* Turns what a student has handed in into work. Each line of it ends in a part, among those that
 * are passed over, or as unread. */
#ifndef LRTUTOR_PRESENT_MARKING_FINDER_H
#define LRTUTOR_PRESENT_MARKING_FINDER_H

#include "base/file.h"
#include "present/marking/work.h"

typedef struct AnswerSheet AnswerSheet;

typedef struct {
    const char *name;
    Bytes bytes;
} AnswerFile;

typedef struct {
    const char *name;
    VEC(AnswerFile) files;
    const char *encoding; /* or NULL */
    Diagnostics unopened; /* an error for each further file or folder that could not be opened */
    bool is_whole;        /* every part of every task is expected */
    const AnswerSheet *sheet; /* from the screen, in place of the files; or NULL */
} Submission;

typedef struct Finder {
    const Submission *submission;
    Diagnostics *diagnostics;
    Work *work;
    Paper paper;
    const AnswerSheet
        *sheet;             /* if there is one, the paper has only what stands outside its grids */
    Indices listed_numbers; /* of the productions, if the paper lists them */
    SetStatements sets;
    TraceBlocks traces;
    WrittenCollections collections; /* that earlier tasks have found */

    /* The rest is about the task at hand. */
    Range lines;
    bool has_heading; /* so these lines are its alone */
    bool is_sure;     /* that no other task can be meant by what stands in them */
    bool has_numbers; /* the scanner's numbers of the productions are settled */
    Writing writing;
} Finder;

/* True if what stands in this line is meant for the task at hand, or may be. */
static inline bool Finder_covers(const Finder *f, uint32_t line) {
    return line >= f->lines.first && line < f->lines.end;
}

/* Gives these lines to the part, which is then read. */
void Finder_take(Finder *f, WorkPart *part, Indices lines);

/* Passes over the free lines under a heading with this text, in English or translated. */
void Finder_pass_section(Finder *f, const char *heading);

/* Gives false after reporting that no file can be opened as text. The tasks must be built. */
bool Finder_read(const View *v, const Submission *submission, Work *work, Diagnostics *diagnostics);

#endif
