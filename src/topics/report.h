/* What goes on paper: solutions, worksheets, explanations, marks. */
#ifndef LRTUTOR_TOPICS_REPORT_H
#define LRTUTOR_TOPICS_REPORT_H

#include "model/language/equivalence.h"
#include "present/document.h"
#include "present/marking/marks.h"
#include "topics/tools.h"

typedef struct {
    const char *file;
    const char *student;
} Handout;

/* With none of the parts asked for, a report is the solution of its tasks. */
typedef struct Report {
    Lesson *lesson;
    Range tasks;         /* which are built */
    Strings pieces;      /* the only ones that are wanted; empty for all */
    const char *student; /* whose name stands on a worksheet, or NULL */
    bool steps;
    bool by_group; /* slides */
    bool worksheet;
    bool blank;
    bool form;   /* to be filled in and handed back */
    bool filled; /* with the solution */
    bool rewrites;
    bool classes;
    bool conflicts;
    const Symbols *prefix;
    const Comparison *comparison;
    const Equivalence *equivalence;
    const char *names[2];  /* of its two grammars */
    const Machine *judged; /* the one of the two that is an answer, if it is written as a machine */
    const Regrouping
        *regrouping; /* of the second, against the declarations of the first; or NULL */
    const LanguageCheck *language; /* that the equivalence belongs to, or NULL */
    MarksList marks;
    bool is_summary;     /* of the marks, without a line for each */
    Strings set_by_hand; /* the marks in a grade book that were left alone */
    /* The exercises that follow on pages of their own. Each is opened only while it is written. */
    VEC(Handout) handouts;
} Report;

/* Gives the limit that an explanation met, if any. */
Stop Report_write(Document *d, const View *v, const Report *report);
bool Report_is_solution(const Report *r);
/* Writes what a task has that is a grid: its table, or else its matrix, triangles, sets or traces.
 */
void Report_write_grids(Document *d, const View *v, const Task *task, bool is_blank);

#endif
