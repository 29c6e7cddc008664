/* The usual wrong rules. One is blamed only if running it gives just the student's answer. */
#ifndef LRTUTOR_TUTOR_MISCONCEPTION_H
#define LRTUTOR_TUTOR_MISCONCEPTION_H

#include "tutor/question.h"

typedef enum {
    MISCONCEPTION_NONE,
    MISCONCEPTION_EMPTY_IN_FOLLOW,
    MISCONCEPTION_END_FORGOTTEN,
    MISCONCEPTION_NULLABLE_OPAQUE,
    MISCONCEPTION_FOLLOW_NOT_PASSED,
    MISCONCEPTION_FOLLOW_BACKWARDS,
    MISCONCEPTION_EMPTY_FORGOTTEN,
    MISCONCEPTION_CLOSURE_STOPPED,
    MISCONCEPTION_DOT_NOT_MOVED,
    MISCONCEPTION_KNOWN_STATE_MISSED,
    MISCONCEPTION_LOOKAHEAD_COPIED,
    MISCONCEPTION_LOOKAHEAD_FROM_FOLLOW,
    MISCONCEPTION_ROW_AS_LR0,
    MISCONCEPTION_PRECEDENCE_IGNORED,
    MISCONCEPTION_EMPTY_ENTRIES_FORGOTTEN,
    MISCONCEPTION_WRONG_POP,
    MISCONCEPTION_NUMBERS_MIXED,
    MISCONCEPTION_COUNT,
} Misconception;

/* `given` is wrong, and sorted; `first_number` is what production 0 is called.
 * Must be called within an attempt. */
Misconception Misconception_find(Arena *arena, const Task *task, const Question *question,
                                 Parts given, uint32_t first_number);

#endif
