/* Marks a part of an answer that is a list of places with a set in each: Earley's sets, the cells
 * of a triangle or a matrix. What is missing for want of a missing premise costs nothing more. */
#ifndef LRTUTOR_TOPICS_MARKING_FINDINGS_H
#define LRTUTOR_TOPICS_MARKING_FINDINGS_H

#include "present/fact.h"
#include "read/answer/parts.h"

typedef struct {
    uint32_t place;
    Part part;
    Fact fact; /* of a finding that is right */
} Finding;

typedef VEC(Finding) Findings;

/* What the student has written for one such part. */
typedef struct {
    Findings findings;
    Indices places; /* that are answered, if only with an empty set */
    Range lines;
} WrittenFindings;

typedef struct {
    const char *key; /* as %weight names the part */
    Line (*place)(const View *v, uint32_t place);
    Line (*show)(const View *v, Part part);
} FindingKind;

/* Notes that the place is answered, in this line. */
void WrittenFindings_answer(Arena *arena, WrittenFindings *written, uint32_t place, uint32_t line);
/* Keeps in `best` whichever of the two is nearer to right. */
void WrittenFindings_prefer(Arena *arena, WrittenFindings *best, WrittenFindings other,
                            Findings right);
/* The right findings must come in the order of their birth. */
void Findings_mark(Marking *m, const View *v, const FindingKind *kind, Line name, Findings right,
                   WrittenFindings written);

#endif
