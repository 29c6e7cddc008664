/* The students whose answers are marked, and the grade book that their marks go back into. */
#ifndef LRTUTOR_CLI_CLASS_H
#define LRTUTOR_CLI_CLASS_H

#include "cli/run.h"
#include "read/course/class_list.h"

/* The folder of a class's exercises keeps the list that they were made from under this name. */
#define CLASS_LIST_FILE "class-list.csv"

typedef struct {
    ClassList list; /* its system is SYSTEM_NONE if there is none */
    Roster students;
    MarkColumn marks; /* of the grade book */
} Class;

/* Reads the grade book, if one is named. `folder` has an exercise for each student, or is NULL
 * where all have the same. */
Class Class_read(Printing *p, const char *folder);

/* Gives the student with this ID, or NULL. */
const Student *Class_find(const Class *class, const char *id);

/* Writes the grade book with the marks in it, and gives a line for each mark that it leaves as a
 * person has set it. */
Strings Class_fill_book(Printing *p, const Class *class, MarksList list);

#endif
