/* Finds the table of a task, and settles how the student numbers productions and contexts. */
#ifndef LRTUTOR_TOPICS_FINDING_TABLE_FINDING_H
#define LRTUTOR_TOPICS_FINDING_TABLE_FINDING_H

#include "present/marking/finder.h"

/* Gives the numbers of the productions, if they all differ from the notation's by this much. */
Indices TableFinding_shifted_numbers(const View *v, int shift);

/* Takes these numbers for the student's, and says so unless they are the notation's. */
void TableFinding_adopt_numbers(Finder *f, const View *v, Indices numbers);

void TableFinding_find(Finder *f, const View *v, WorkPart *part);

#endif
