/* A task worked out, and the same task left to the student. */
#ifndef LRTUTOR_PRESENT_LESSON_SOLUTION_H
#define LRTUTOR_PRESENT_LESSON_SOLUTION_H

#include "present/document.h"

void Solution_write(Document *d, const View *v, const Task *task, bool steps);
void Solution_write_blank(Document *d, const View *v, const Task *task);

/* Gives a sheet to be filled in by hand. Each column that has a head is at least `width` wide. */
Sheet *Solution_blank_sheet(const View *v, const Line *head, uint32_t columns, uint32_t width);

#endif
