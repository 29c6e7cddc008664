#include "model/history/history.h"

const StepKind STEP_OPEN = {"open"};
const StepKind STEP_CLOSE = {"close"};

StepId History_record_all(History *history, const StepKind *kind, Range facts, uint32_t cause) {
    StepId first = history->count;
    if (facts.first < facts.end)
        PUSH(history->arena, history->runs,
             {first, facts.first, cause, History_kind_index(history, kind), false});
    history->count += facts.end - facts.first;
    return first;
}

Step History_at(const History *history, StepId step) {
    uint32_t low = 0;
    for (uint32_t high = history->runs.count; high - low > 1;) {
        uint32_t middle = low + (high - low) / 2;
        if (history->runs.at[middle].first <= step)
            low = middle;
        else
            high = middle;
    }
    const StepRun *run = &history->runs.at[low];
    uint32_t offset = step - run->first;
    return (Step){history->kinds.at[run->kind], run->fact + offset,
                  run->cause + (run->cause_moves ? offset : 0)};
}

void History_end_group(History *history) {
    StepId last = History_count(history) - 1;
    if (history->group_ends.count == 0 || LAST(history->group_ends) != last)
        PUSH(history->arena, history->group_ends, last);
}

void History_open(History *history) {
    StepId first = History_record(history, &STEP_OPEN, 0, 0);
    PUSH(history->arena, history->phases, {first, first + 1});
    History_end_group(history);
}

void History_end(History *history) {
    LAST(history->phases).end = History_count(history);
    History_end_group(history);
}

void History_close(History *history) {
    History_record(history, &STEP_CLOSE, 0, 0);
    History_end(history);
}

uint32_t History_phase_of(const History *history, StepId step) {
    uint32_t phase = 0;
    while (step >= history->phases.at[phase].end)
        phase++;
    return phase;
}

Range History_phase_around(const History *history, StepId step) {
    return history->phases.at[History_phase_of(history, step)];
}
