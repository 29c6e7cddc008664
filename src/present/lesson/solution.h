/* A task worked out, and the same task left to the student. */
#ifndef LRTUTOR_PRESENT_LESSON_SOLUTION_H
#define LRTUTOR_PRESENT_LESSON_SOLUTION_H

#include "present/document.h"

void Solution_write(Document *d, const View *v, const Task *task, bool steps);
void Solution_write_blank(Document *d, const View *v, const Task *task);

/* Tells whether an earlier task has the very part that this one has under the key, so that a
 * worksheet need not ask for it again. */
bool Solution_is_asked_before(const View *v, const char *key);

/* Gives the points of all tasks together. */
uint32_t Solution_points(const View *v);

/* Gives a sheet to be filled in by hand. Each column that has a head is at least `width` wide. */
Sheet *Solution_blank_sheet(const View *v, const Line *head, uint32_t columns, uint32_t width);

#endif
