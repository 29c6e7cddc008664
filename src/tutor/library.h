/* The exercises, notations and translations that come with the program. */
#ifndef LRTUTOR_TUTOR_LIBRARY_H
#define LRTUTOR_TUTOR_LIBRARY_H

#include "base/vec.h"

typedef struct {
    const char *data;
    const char *locale;
} Library;

/* Looks beside the program first, so that it runs from its build folder and from a moved prefix. */
Library Library_locate(Arena *arena, const char *program);

/* These two give NULL where there is none of that name. The ending may be left out. */
const char *Library_exercise(Arena *arena, const Library *library, const char *name);
const char *Library_notation(Arena *arena, const Library *library, const char *name);
Strings Library_notation_names(Arena *arena, const Library *library);

typedef struct {
    const char *chapter; /* that begins here, or NULL */
    const char *path;
} CourseEntry;

typedef VEC(CourseEntry) Course;

/* The bundled exercises, from easy to hard. */
Course Library_course(Arena *arena, const Library *library);

#endif
