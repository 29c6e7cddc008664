/* What a student has answered, kept in one text file for each grammar and task. */
#ifndef LRTUTOR_TUTOR_PRACTICE_PROGRESS_H
#define LRTUTOR_TUTOR_PRACTICE_PROGRESS_H

#include "tutor/lesson.h"

typedef enum {
    RESULT_OPEN,
    RESULT_SKIPPED,
    RESULT_WRONG,
    RESULT_HELPED,
    RESULT_RIGHT,
    RESULT_COUNT
} Result;

typedef struct {
    const char *skill; /* its key */
    uint32_t number;   /* among the task's questions of that skill */
    Result result;
} Record;

typedef struct {
    const char *title;
    const char *method;
    uint32_t questions;
    uint32_t version; /* of the file that it was read from */
    VEC(Record) records;
} Progress;

typedef enum { PROGRESS_SOUND, PROGRESS_DAMAGED, PROGRESS_NEWER } ProgressHealth;

ProgressHealth Progress_parse(Arena *arena, Bytes bytes, Progress *progress);

/* NULL if there is no home to keep it in. */
const char *Progress_folder(Arena *arena);
const char *Progress_path(Arena *arena, const Lesson *lesson, const Task *task);

/* These two give NULL, or a warning for the user. A file that is not there is no progress yet. */
const char *Progress_load(Arena *arena, const char *path, Progress *progress);
/* Adds one record to what the file holds now; the rest of `head` replaces the file's. */
const char *Progress_save(Arena *arena, const char *path, Progress head, Record record);

/* Adds the records of another file's text to the file, where each question keeps its better result.
 * Gives false if either is not sound. */
bool Progress_merge(Arena *arena, const char *path, Bytes other);
uint32_t Progress_count(const Progress *progress, Result result);

/* Format 1 kept a large grammar's LALR(1) under the name for merging, though it propagated.
 * Gives the path of such a file if there is one, and else NULL. */
const char *Progress_shared_path(Arena *arena, const Lesson *lesson, const Task *task);

/* Moves what was answered while propagating out of a shared file. The two lessons have different
 * numbers of questions, which tells the one that wrote it last; `questions` is the task's own. */
void Progress_part_shared(Arena *arena, const Lesson *lesson, const Task *task, uint32_t questions);

#endif
