#include "model/history.h"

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
