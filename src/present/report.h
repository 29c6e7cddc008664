/* What goes on paper: solutions, worksheets, explanations, marks. */
#ifndef LRTUTOR_PRESENT_REPORT_H
#define LRTUTOR_PRESENT_REPORT_H

#include "present/document.h"
#include "tutor/comparison.h"
#include "tutor/marking.h"

typedef VEC(Marks) MarksList;

/* With none of the parts asked for, a report is the solution of its tasks. */
typedef struct {
    Lesson *lesson;
    Range tasks; /* which are built */
    bool steps;
    bool worksheet;
    bool blank;
    bool rewrites;
    bool classes;
    bool conflicts;
    const Symbols *prefix;
    const Comparison *comparison;
    MarksList marks;
} Report;

/* Gives the limit that an explanation met, if any. */
Stop Report_write(Document *d, const View *v, const Report *report);
bool Report_is_solution(const Report *report);

void Report_solution(Document *d, const View *v, const Task *task, bool steps);
void Report_worksheet(Document *d, const View *v, const Task *task);

/* "ACTION[2, =]: s6 and r5" */
Line Report_conflict_name(const View *v, Cell cell);
void Report_conflict(Document *d, const View *v, const Explanation *x);
/* The parts of Report_conflict. */
void Report_cause(Document *d, const View *v, const Explanation *x);
void Report_advice(Document *d, const View *v, const Explanation *x);
/* "s6 (shift)" or "r5 (reduce by R → L)". */
Line Report_action_in_words(const View *v, EntryId entry);

Line Report_class_name(const View *v, const ClassVerdict *verdict);
Sheet *Report_classes(const View *v, const Classes *classes);
/* Useless symbols, cycles, left recursion and common prefixes, each with its witness. */
Lines Report_flaws(const View *v);
/* "A ⇒ B x ⇒ A y x" */
Line Report_recursion(const View *v, Indices witness);

Line Report_path(const View *v, Indices path, Symbols prefix);
/* Gives the limit that it met, if any. */
Stop Report_prefix(Document *d, const View *v, Symbols prefix);

/* A mistake's row, column, what stands there, what should, and why. */
typedef struct {
    Line row;
    Line column;
    Line found;
    Line expected;
    Line why;
} MistakeText;

MistakeText Report_mistake(const View *v, const Marks *marks, const Mistake *mistake);
void Report_marks(Document *d, const View *v, MarksList list, bool in_detail);

/* Which limit was met in doing `what`, and what to try. */
const char *Report_refusal(Arena *arena, const char *what, Stop stop);
const char *Report_refusal_way_out(Stop stop);

#endif
