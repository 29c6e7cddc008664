/* Marks a student's work part by part, each in the light of those before it. */
#ifndef LRTUTOR_PRESENT_MARKING_MARKING_H
#define LRTUTOR_PRESENT_MARKING_MARKING_H

#include "present/marking/finder.h"

typedef struct OwnWork OwnWork;

typedef struct Marking {
    Marks *marks;
    Indices astray; /* of the part at hand, as MarkedPart has them */

    /* The rest is about the task at hand. */
    Facts lost;   /* right ones that the answer lacks, as far as lists of findings are marked */
    OwnWork *own; /* what the markers keep of the earlier parts, or NULL */
} Marking;

/* Adds a mistake to the part at hand. Without a sentence of its own, it is told by its reason. */
void Marking_add(Marking *m, const View *v, Mistake mistake);

/* Follow-through is paid in full if at least half of the earlier work is right. */
static inline double Credit_trust(double earlier_share) {
    return MIN(2 * earlier_share, 1);
}

/* Gives the share of the part that is earned. What follows earns no more than what is right. */
double Credit_share(Credit credit);

/* The lesson's tasks must be built. It must be called within an attempt. */
Marks Marking_run(const View *v, const Submission *submission, Diagnostics *diagnostics);

#endif
