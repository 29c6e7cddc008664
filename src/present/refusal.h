/* What is said when work meets a limit. */
#ifndef LRTUTOR_PRESENT_REFUSAL_H
#define LRTUTOR_PRESENT_REFUSAL_H

#include "base/arena.h"

/* Which limit was met in doing `what`, and what to try. */
const char *Report_refusal(Arena *arena, const char *what, Stop stop);
const char *Report_refusal_way_out(Stop stop);

#endif
