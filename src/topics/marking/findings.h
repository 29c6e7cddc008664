/* Marks a part of an answer that is a list of places with a set in each: Earley's sets, the cells
 * of a triangle or a matrix. What is missing for want of a missing premise costs nothing more. */
#ifndef LRTUTOR_TOPICS_MARKING_FINDINGS_H
#define LRTUTOR_TOPICS_MARKING_FINDINGS_H

#include "present/marking/marking.h"

typedef struct {
    Line (*place)(const View *v, uint32_t place);
    Line (*show)(const View *v, Part part);
} FindingKind;

/* Tells the findings of one place apart. */
static inline uint32_t Finding_detail(const Finding *finding) {
    return (finding->part.id << 12) + finding->part.number;
}

/* Notes that the place is answered, in this line. */
void WrittenFindings_answer(Arena *arena, WrittenFindings *written, uint32_t place, uint32_t line);
/* Keeps in `best` whichever of the two is nearer to right. */
void WrittenFindings_prefer(Arena *arena, WrittenFindings *best, WrittenFindings other,
                            Findings right);
/* Gives the findings to the part, if any place is answered. */
void WrittenFindings_take(Finder *f, WorkPart *part, WrittenFindings written);

/* The right findings must come in the order of their birth. */
Credit Findings_mark(Marking *m, const View *v, const FindingKind *kind, Findings right,
                     const WorkPart *part);

#endif
