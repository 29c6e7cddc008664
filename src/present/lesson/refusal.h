/* What is said when work meets a limit. */
#ifndef LRTUTOR_PRESENT_LESSON_REFUSAL_H
#define LRTUTOR_PRESENT_LESSON_REFUSAL_H

#include "base/arena.h"

/* Which limit was met in doing `what`, and what to try. */
const char *Refusal_cause(Arena *arena, const char *what, Stop stop);
const char *Refusal_way_out(Stop stop);

#endif
