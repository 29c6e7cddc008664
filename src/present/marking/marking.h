/* Marks one answer, task by task. The method of a task says how its parts are marked. */
#ifndef LRTUTOR_PRESENT_MARKING_MARKING_H
#define LRTUTOR_PRESENT_MARKING_MARKING_H

#include "present/line.h"
#include "present/marking/marks.h"
#include "read/answer/written_sets.h"
#include "read/answer/written_states.h"
#include "read/answer/written_trace.h"

typedef struct {
    const char *name;
    Bytes bytes;
} AnswerFile;

/* What a student has handed in. */
typedef struct {
    const char *name;
    VEC(AnswerFile) files;
    const char *encoding; /* or NULL */
    Diagnostics unopened; /* an error for each further file or folder that could not be opened */
    bool is_whole;        /* every part of every task is expected */
} Submission;

typedef struct Marking {
    const Submission *submission;
    Marks *marks;
    Diagnostics *diagnostics;
    Paper paper;
    Indices own_numbers; /* of the productions, if the paper lists them */
    WrittenSets sets;
    WrittenTraces traces;
    WrittenCollections collections;
    Facts
        lost; /* right ones that the task's answer lacks, as far as lists of findings are marked */
    bool is_recognized; /* as an answer, though perhaps a blank one */

    /* The rest is about the task at hand. */
    uint32_t task;
    Range lines;
    bool has_heading; /* so these lines are its alone */
    uint32_t heading; /* its line */
    Scanner scanner;

} Marking;

/* True if what stands in this line is meant for the task at hand, or may be. */
static inline bool Marking_covers(const Marking *m, uint32_t line) {
    return line >= m->lines.first && line < m->lines.end;
}

/* True if no other task can be meant by what stands in the task's lines. */
static inline bool Marking_is_sure(const Marking *m) {
    return m->has_heading || !m->marks->names_tasks;
}

/* Adds a mistake to the part at hand. Without a sentence of its own, it is told by its reason. */
void Marking_add(Marking *m, const View *v, Mistake mistake);

/* Ends the part at hand, of which `earned` out of `total` is right. */
void Marking_end_part(Marking *m, const View *v, const char *key, Line name, double earned,
                      double total);

/* Notes a part that the answer lacks, which counts only where the whole sheet is expected. */
void Marking_lack(Marking *m, const View *v, const char *key, Line name);

/* Notes a convention of the student's. */
void Marking_assume(Marking *m, const View *v, Line convention);

void Marking_pass_over(Marking *m, const View *v, Line part);

/* The lesson's tasks must be built. It must be called within an attempt. */
Marks Marking_run(const View *v, const Submission *submission, Diagnostics *diagnostics);

#endif
