/* A class as Moodle, Canvas or Blackboard exports it. The columns are told by what they hold where
 * that can be done, since their heads are in the course's language. */
#ifndef LRTUTOR_READ_COURSE_CLASS_LIST_H
#define LRTUTOR_READ_COURSE_CLASS_LIST_H

#include "read/course/csv_file.h"

typedef enum { SYSTEM_NONE, SYSTEM_MOODLE, SYSTEM_CANVAS, SYSTEM_BLACKBOARD } CourseSystem;

typedef struct {
    const char *id; /* it is safe as the name of a file */
    const char *name;
    const char
        *key;     /* by which the system names their submissions; NULL if the list does not tell */
    uint32_t row; /* of the list */
} Student;

typedef VEC(Student) Roster;

/* A column that takes marks. */
typedef struct {
    uint32_t column;
    const char *maximum; /* as it is written */
} MarkColumn;

typedef struct {
    CourseSystem system;
    CsvFile csv;
    Roster students;
    Indices id_columns; /* each of which tells all students apart, the best first */
    VEC(MarkColumn) mark_columns;
    uint32_t comments; /* the column for them, or NONE */
} ClassList;

/* The system is SYSTEM_NONE, and there are no students, if the file is no such export. */
ClassList ClassList_read(Arena *arena, CsvFile csv);

/* Names the students by the column that has most of these IDs. Those whom it does not name so get
 * NULL. */
void ClassList_name_by(ClassList *list, Arena *arena, Strings ids);

/* Reads "12.5" or "12,5" as hundredths. */
bool ClassList_read_mark(const char *text, uint32_t *hundredths);

/* Tells whether an ID can be the name of a file. */
bool ClassList_is_fit_id(const char *id);

#endif
