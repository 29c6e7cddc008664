#include "present/lesson/refusal.h"

#include "base/text.h"

const char *Refusal_cause(Arena *arena, const char *what, Stop stop) {
    const Budget *budget = Arena_budget(arena);
    switch (stop) {
    case STOP_STATE_LIMIT:
        return Text_format(arena, _("%s is past the limit of %u states"), what, budget->max_states);
    case STOP_MEMORY_LIMIT:
        return Text_format(arena, _("%s is past the limit of %zu MiB of history"), what,
                           budget->max_memory / MEBIBYTE);
    case STOP_WORK_LIMIT:
        return Text_format(arena,
                           _("%s is past the limit on work that goes with %zu MiB of history"),
                           what, MAX(budget->max_memory / MEBIBYTE, DEFAULT_MAX_MEBIBYTES));
    case STOP_SIZE_LIMIT:
        return Text_format(arena, _("%s grows past the limit of 50,000 productions"), what);
    case STOP_TREE_LIMIT:
        return Text_format(arena, _("%s needs a tree past the limit of a million nodes"), what);
    case STOP_CANCELLED:
        return Text_format(arena, _("%s was cancelled"), what);
    case STOP_NONE:
    case STOP_NO_MEMORY:
        break;
    }
    return Text_format(arena, _("%s needs more memory than the system gives"), what);
}

const char *Refusal_way_out(Stop stop) {
    switch (stop) {
    case STOP_STATE_LIMIT:
        return _("Raise the limit with --max-states. Of the LR methods, lr0, slr1, and lalr1 with "
                 "--lalr propagate need the fewest.");
    case STOP_MEMORY_LIMIT:
    case STOP_WORK_LIMIT:
        return _("Try a weaker method or less lookahead, or raise the limit with --max-memory.");
    case STOP_SIZE_LIMIT:
    case STOP_TREE_LIMIT:
        return _("Work on a part of the grammar.");
    case STOP_CANCELLED:
        return "";
    case STOP_NONE:
    case STOP_NO_MEMORY:
        break;
    }
    return _("Try a weaker method, or a part of the grammar.");
}
