#include "base/budget.h"

enum { WORK_BETWEEN_POLLS = 1 << 17, BYTES_PER_UNIT_OF_WORK = 12 };

Budget Budget_default(void) {
    return (Budget){.max_memory = (size_t)DEFAULT_MAX_MEBIBYTES * MEBIBYTE,
                    .max_states = DEFAULT_MAX_STATES};
}

void Budget_stop(Budget *budget, Stop why) {
    budget->stop = why;
    longjmp(*budget->escape, 1);
}

/* The outermost attempt is the program itself, which must be able to report a limit. */
static bool is_limited(const Budget *budget) {
    return budget->attempts > 1;
}

void Budget_check_memory(Budget *budget, size_t more) {
    if (is_limited(budget) && budget->memory + more > budget->max_memory)
        Budget_stop(budget, STOP_MEMORY_LIMIT);
}

void Budget_poll(Budget *budget) {
    budget->next_poll = budget->work + WORK_BETWEEN_POLLS;
    if (!is_limited(budget))
        return;
    size_t allowance = MAX(budget->max_memory, (size_t)DEFAULT_MAX_MEBIBYTES * MEBIBYTE);
    if (budget->work > allowance / BYTES_PER_UNIT_OF_WORK)
        Budget_stop(budget, STOP_WORK_LIMIT);
    if (budget->keep_going && !budget->keep_going(budget))
        Budget_stop(budget, STOP_CANCELLED);
}
