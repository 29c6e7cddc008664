/* Reads an exercise file, by running the stages of the reader in order. */
#ifndef LRTUTOR_READ_EXERCISE_READER_H
#define LRTUTOR_READ_EXERCISE_READER_H

#include "base/file.h"
#include "read/grammar/exercise.h"

/* If there are errors, the exercise has no grammar, and only those tasks that could be read. */
const Exercise *Exercise_read(Arena *arena, const char *file, Bytes bytes, ReadOptions options,
                              Diagnostics *diagnostics);

#endif
