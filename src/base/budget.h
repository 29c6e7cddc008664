/* Limits on memory and work. A computation that passes one is abandoned at once, by a jump back
 * to Arena_try, so the algorithms need no error handling of their own. */
#ifndef LRTUTOR_BASE_BUDGET_H
#define LRTUTOR_BASE_BUDGET_H

#include "base/pages.h"

#include <setjmp.h>

typedef enum {
    STOP_NONE,
    STOP_NO_MEMORY, /* the system has none left */
    STOP_MEMORY_LIMIT,
    STOP_WORK_LIMIT,
    STOP_STATE_LIMIT,
    STOP_SIZE_LIMIT, /* a grammar grew too large */
    STOP_TREE_LIMIT, /* an example did */
    STOP_CANCELLED,
} Stop;

enum { DEFAULT_MAX_STATES = 200000, DEFAULT_MAX_MEBIBYTES = 768, MEBIBYTE = 1 << 20 };

typedef struct Budget {
    size_t max_memory;
    uint32_t max_states;
    Pages pages;
    size_t memory; /* held by all arenas together */
    uint64_t work; /* of the innermost attempt; counted, not timed, so that results repeat */
    uint64_t next_poll;
    uint32_t attempts; /* how many are under way, one inside the other */
    jmp_buf *escape;
    Stop stop;
    /* Called now and then during long work, which is cancelled if it returns false. */
    bool (*keep_going)(const struct Budget *budget);
} Budget;

Budget Budget_default(void);
_Noreturn void Budget_stop(Budget *budget, Stop why);
void Budget_check_memory(Budget *budget, size_t more);
void Budget_poll(Budget *budget);

/* A unit of work is roughly one hash lookup. */
static inline void Budget_spend(Budget *budget, uint64_t work) {
    budget->work += work;
    if (budget->work >= budget->next_poll)
        Budget_poll(budget);
}

#endif
