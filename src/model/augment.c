#include "model/augment.h"

const StepKind STEP_EBNF = {"ebnf"};
const StepKind STEP_AUGMENT = {"augment"};

void Augment_record(History *history, const Grammar *g, bool augments) {
    History_open(history);
    for (uint32_t i = 0; i < g->draft->expansions.count; i++)
        History_record(history, &STEP_EBNF, i, 0);
    if (augments)
        History_record(history, &STEP_AUGMENT, 0, 0);
    History_end(history);
}
