#include "model/history/history.h"

StepId History_record_all(History *history, StepKind kind, Range facts, uint32_t cause) {
    StepId first = history->count;
    if (facts.first < facts.end)
        PUSH(history->arena, history->runs, {first, facts.first, cause, (uint8_t)kind, false});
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
    return (Step){(StepKind)run->kind, run->fact + offset,
                  run->cause + (run->cause_moves ? offset : 0)};
}

void History_end_group(History *history) {
    StepId last = History_count(history) - 1;
    if (history->group_ends.count == 0 || LAST(history->group_ends) != last)
        PUSH(history->arena, history->group_ends, last);
}

void History_open(History *history, Phase phase) {
    history->phases[phase].first = History_record(history, STEP_OPEN, phase, 0);
    History_end_group(history);
}

void History_end(History *history, Phase phase) {
    history->phases[phase].end = History_count(history);
    History_end_group(history);
}

void History_close(History *history, Phase phase) {
    History_record(history, STEP_CLOSE, phase, 0);
    History_end(history, phase);
}

Phase History_phase_of(const History *history, StepId step) {
    Phase phase = PHASE_GRAMMAR;
    while (phase < PHASE_PARSE && step >= history->phases[phase].end)
        phase++;
    return phase;
}
