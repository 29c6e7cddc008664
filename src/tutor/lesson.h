/* A grammar with its notation and its tasks: what is put on the screen, or on paper. */
#ifndef LRTUTOR_TUTOR_LESSON_H
#define LRTUTOR_TUTOR_LESSON_H

#include "grammar/transform.h"
#include "model/language/short_sentences.h"
#include "model/regular/subset.h"
#include "read/grammar/exercise.h"
#include "read/notation.h"
#include "tutor/library.h"
#include "tutor/task.h"

/* What the user asks for. It wins over what the file says. */
typedef struct {
    const Registry *registry;
    Library library;
    const char *file;
    const char *text;      /* that was typed in place of a file, or NULL */
    const char *text_name; /* of that text in messages, or NULL */
    ReadOptions read;
    const char *notation;
    const char
        *course_notation; /* for a bundled exercise that is opened from the course, or NULL */
    Strings settings;
    VEC(const Method *) methods;
    Strings inputs;
    Strings derived;   /* sentences whose trees are wanted */
    Strings evaluated; /* sentences whose attributes are wanted */
    bool keeps_tasks;  /* of the file, beside the task for those sentences */
    BuildOptions options;
    bool has_answers; /* the encoding may then be meant for those alone */
} LessonRequest;

typedef struct Classes Classes;

typedef struct Lesson {
    Arena *arena;
    const char *path;
    const char *text;          /* if it was typed, and so has no file */
    const char *notation_path; /* or NULL */
    Library library;
    bool is_bundled;
    bool is_in_course;
    const char *title;
    const Exercise *exercise;
    Diagnostics warnings;
    const Grammar *plain; /* as the file has it, or as it was rewritten */
    const Grammar *g;     /* as the notation sets it up */
    Notation wanted;      /* as the file and the user gave it */
    Notation notation;    /* as it fits the grammar */
    Catalog *catalog;
    const Subset *scanner; /* the DFA of the file's token rules, or NULL */
    VEC(Task *) tasks;
    bool has_tasks;    /* that the file or the user named */
    Rewrites rewrites; /* that led from the file's grammar to this one */
    Diagnostics
        left_out; /* a warning for each sentence with a symbol that the last of them removed */
    const Classes *classes; /* NULL until asked for */

} Lesson;

typedef struct {
    uint32_t task;
    TaskStep step;
} Position;

/* NULL if there are errors. The tasks are not built yet. */
Lesson *Lesson_open(Arena *arena, const LessonRequest *request, Diagnostics *diagnostics);

/* True if a task asks the student to make the grammar up. */
bool Lesson_hides_grammar(const Lesson *lesson);

/* Gives NULL if the method can work on the lesson, and else what is missing. */
const char *Lesson_lack(const Lesson *lesson, const Method *method);

/* Gives the file's %language if it has one, and else the grammar. */
LanguageSource Lesson_language(const Lesson *lesson);

/* Gives the grammar if the file has one, and else its %language. */
static inline LanguageSource Lesson_written_language(const Lesson *lesson) {
    return lesson->exercise->lacks_grammar ? Lesson_language(lesson)
                                           : (LanguageSource){lesson->g, NULL};
}

Lesson *Lesson_of_exercise(Arena *arena, const LessonRequest *request, const Exercise *exercise,
                           Diagnostics *diagnostics);
/* The same tasks for the transformed grammar. NULL, with the reason in `stop`, at a limit. */
Lesson *Lesson_transform(const Lesson *lesson, Transformation kind, Stop *stop);

/* Gives the same lesson without a course's conventions, or NULL at a limit. */
Lesson *Lesson_plain(Arena *arena, Lesson *lesson, Stop *stop);

/* The index of a task with this method. A new one gets the sentences of `model`. */
uint32_t Lesson_task_for(Lesson *lesson, const Method *method, const Task *model);
/* Reads a sentence that the user typed; false if there are errors. */
bool Lesson_read_sentence(const Lesson *lesson, const Method *method, Phrase phrase,
                          ParseRequest *request, Diagnostics *diagnostics);

#endif
