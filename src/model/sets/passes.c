#include "model/sets/passes.h"

const StepKind STEP_PASS = {"pass"};

bool Passes_end(Passes *passes, History *history, StepId began) {
    bool added = History_count(history) > began;
    PUSH(history->arena, passes->pass_ends,
         History_record(history, &STEP_PASS, passes->pass_ends.count + 1, added));
    History_end_group(history);
    return added;
}

SetId Passes_added(const Passes *passes, SymbolId symbol, uint32_t pass, StepId step) {
    const GrowingSets *sets = &passes->sets;
    SetId before =
        pass == 0 ? EMPTY_SET : GrowingSets_at(sets, symbol, passes->pass_ends.at[pass - 1]);
    SetId after = GrowingSets_at(sets, symbol, MIN(step, passes->pass_ends.at[pass]));
    return before == after ? EMPTY_SET : Sets_minus(sets->sets, after, before);
}
