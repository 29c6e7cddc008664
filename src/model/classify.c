#include "model/classify.h"

#include "model/ll/full_ll.h"

typedef struct {
    const Catalog *catalog;
    ClassVerdict verdict;
} ClassJob;

static void note_first_conflict(Arena *arena, const Construction *c, ClassVerdict *verdict) {
    const Table *table = c->table;
    Cell cell = table->conflicts.count > 0 ? table->conflicts.at[0] : table->settlements.at[0].cell;
    Indices entries = {0};
    Table_find(arena, table, cell, table->conflicts.count == 0, &entries);
    verdict->row = Construction_is_ll(c) ? Construction_row_symbol(c, cell.row)
                                         : Construction_label(c, cell.row);
    verdict->lookahead = *Lookaheads_at(c->la, cell.column);
    for (int i = 0; i < 2; i++) {
        verdict->actions[i] = Table_action(table, entries.at[i]);
        if (verdict->actions[i].kind == ACTION_SHIFT)
            verdict->actions[i].target = Construction_label(c, verdict->actions[i].target);
    }
}

/* Each table is thrown away at once, so that one class does not use up the room of the next. */
static void decide(Arena *arena, void *argument) {
    ClassJob *job = argument;
    ClassVerdict *verdict = &job->verdict;
    if (verdict->full_ll) {
        Classify_full_ll(arena, job->catalog->g, verdict);
    } else {
        const Construction *c =
            Construction_build(arena, job->catalog->g, verdict->method, job->catalog->options);
        verdict->answer = Construction_is_in_class(c) ? ANSWER_YES : ANSWER_NO;
        verdict->size = Table_row_count(c->table);
        verdict->conflicts = c->table->conflicts.count;
        verdict->settled = c->table->settlements.count;
        if (verdict->answer == ANSWER_NO)
            note_first_conflict(arena, c, verdict);
    }
}

Classes Classify_all(Arena *arena, const Catalog *catalog) {
    Classes classes = {{
        {.method = METHOD_LL(1)},
        {.method = METHOD_LL(2)},
        {.method = METHOD_LL(2), .full_ll = true},
        {.method = METHOD_LR(0)},
        {.method = METHOD_SLR},
        {.method = METHOD_LALR},
        {.method = METHOD_LR(1)},
        {.method = METHOD_LR(2)},
    }};
    bool lr1_undecided = false;
    for (uint32_t i = 0; i < CLASS_COUNT; i++) {
        ClassJob job = {catalog, classes.verdicts[i]};
        Arena *scratch = Arena_new(arena);
        /* LR(2) has at least the states of LR(1), so it would meet the same limit. */
        Stop stop = lr1_undecided ? STOP_STATE_LIMIT : Arena_try(scratch, decide, &job);
        Arena_free(scratch);
        if (stop == STOP_CANCELLED)
            Budget_stop(Arena_budget(arena), stop);
        if (stop == STOP_NONE)
            classes.verdicts[i] = job.verdict;
        lr1_undecided = stop != STOP_NONE && Method_equal(job.verdict.method, METHOD_LR(1));
    }
    return classes;
}
