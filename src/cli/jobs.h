/* What a command line may ask for, a file each. */
#ifndef LRTUTOR_CLI_JOBS_H
#define LRTUTOR_CLI_JOBS_H

#include "cli/options.h"
#include "cli/run.h"
#include "tutor/library.h"

/* Adds the marks to the report, whose tasks must be built. */
void Checking_mark(Printing *p, Report *report);

/* Marks a class whose exercises are in a folder, each under its student's ID. */
void Checking_class(Printing *p);

/* Hands the lesson out to a class; or with NULL, a new exercise to each student. */
void Handouts_write(Printing *p, Lesson *lesson);
/* `language` is the user's choice, or NULL for that of the locale. Gives true if the user's locale
 * is UTF-8; inside the program, text is UTF-8 either way. */
bool Language_set_up(Arena *arena, const Library *library, const char *language);

/* Adds the comparison with another file or a language to the report. This and the next give the
 * limit that they meet, if any. */
Stop Languages_compare(Printing *p, Report *report);
Stop Languages_print_sentences(Printing *p, const Lesson *lesson);

void Printing_list(Printing *p);
/* Of all saved tasks, or with a lesson, of its tasks. */
void Printing_progress(Printing *p, const Lesson *lesson);

void Printing_lesson(Printing *p, Lesson *lesson);

#endif
