/* What the parts of answers on regular languages share. */
#ifndef LRTUTOR_TOPICS_REGULAR_MACHINE_PART_H
#define LRTUTOR_TOPICS_REGULAR_MACHINE_PART_H

#include "grammar/regular/machine.h"
#include "present/marking/finder.h"

/* Adds a mistake for a shortest word that the machine lacks, and for one that it should not have.
 * Tells whether there is any. */
bool MachinePart_report_difference(Marking *m, const View *v, const Machine *own);

/* Passes over the other lines of a task whose result has been found. */
void MachinePart_pass_working(Finder *f);

/* Gives the task's expression, or its machine a state a line. */
Lines MachinePart_given(const View *v);

#endif
